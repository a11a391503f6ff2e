import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../../src-messages/index.ts';
import { isCancellation } from '../../api/call.ts';
import { cancelJob, lastJob, useJobs } from '../../state/jobs.ts';
import { describeFailure } from '../../state/notice.ts';
import { Keys } from '../commands/CommandBar.tsx';
import { focusMainList } from '../commands/shortcuts.ts';
import { TextButton } from '../commands/TextButton.tsx';
import { ErrorLine } from '../feedback/ErrorLine.tsx';
import { JobProgress } from '../feedback/JobProgress.tsx';
import { Waiting } from '../feedback/Waiting.tsx';

/** What `onSubmit` returns to keep its dialog from closing. */
export const STAY_OPEN = Symbol('stay open');

interface Props {
  readonly title: string;
  readonly action: string;
  readonly canSubmit?: boolean;
  /** Set while it is not yet known whether the form can be submitted. Submitting then waits, and is not lost. */
  readonly isWaiting?: boolean;
  readonly wide?: boolean;
  /** Set while there is typed work that one stray Escape should not lose. */
  readonly hasChanges?: boolean;
  /** Set where Enter makes a new line, so that the other way to submit is shown. */
  readonly multiline?: boolean;
  /** If this fails, the dialog stays open with the message and with all that was typed. A dialog that only informs has none. */
  readonly onSubmit?: () => unknown;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Cancels the jobs after the given one, those running and those that start, until the returned function is called. */
function keepCancelling(since: number): () => void {
  let last = since;
  const cancelNew = (): void => {
    for (const { id } of useJobs.getState().jobs) if (id > last) cancelJob(id);
    last = Math.max(last, lastJob());
  };
  cancelNew();
  return useJobs.subscribe(cancelNew);
}

function Progress(): ReactNode {
  const hasJobs = useJobs(({ jobs }) => jobs.length > 0);
  return hasJobs ? <JobProgress cancellable={false} /> : <Waiting label={t('common.working')} />;
}

export function FormDialog(props: Props): ReactNode {
  const {
    title,
    action,
    canSubmit = true,
    isWaiting,
    wide,
    multiline,
    hasChanges,
    onSubmit,
    onClose,
    children,
  } = props;
  /** While submitting: the last job that was running before, so that only later ones are this dialog's. */
  const [busySince, setBusySince] = useState<number | null>(null);
  const [error, setError] = useState<string | null>(null);
  const isPutOff = useRef(false);
  const busy = busySince !== null;
  /** Cancel can be pressed while a file is still uploading, before the job that it is meant for. */
  const [isCancelled, setCancelled] = useState(false);
  useEffect(
    () => (isCancelled && busy ? keepCancelling(busySince) : undefined),
    [isCancelled, busy, busySince],
  );
  useEffect(() => () => void requestAnimationFrame(focusMainList), []);

  const submit = async (): Promise<void> => {
    isPutOff.current = Boolean(isWaiting);
    if (busy || isWaiting || !canSubmit) return;
    setBusySince(lastJob());
    setCancelled(false);
    setError(null);
    try {
      if ((await onSubmit?.()) !== STAY_OPEN) onClose();
    } catch (failure) {
      if (!isCancellation(failure)) setError(describeFailure(failure));
    } finally {
      setBusySince(null);
    }
  };
  const resume = useEffectEvent(() => isPutOff.current && void submit());
  useEffect(() => void (isWaiting || resume()), [isWaiting]);
  const cancel = (): void => {
    if (!busy && hasChanges && error !== t('common.discard')) setError(t('common.discard'));
    else if (!busy) onClose();
    else setCancelled(true);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      void submit();
    }
  };

  return (
    <ModalOverlay className="overlay" isOpen onOpenChange={cancel}>
      <Modal className={wide ? 'modal wide' : 'modal'}>
        <Dialog className="dialog">
          <form
            onKeyDown={onKeyDown}
            // Whoever types on after the warning is warned again.
            onInput={() => error === t('common.discard') && setError(null)}

            onSubmit={(event) => {
              event.preventDefault();
              void submit();
            }}
          >
            <Heading slot="title">{title}</Heading>
            {children}
            <footer>
              {error && <ErrorLine>{error}</ErrorLine>}
              {busy && <Progress />}
              {onSubmit && <TextButton label={t('common.cancel')} onClick={cancel} />}
              <button
                type="submit"
                className="primary"
                disabled={!canSubmit && !isWaiting}
                aria-disabled={busy}
              >
                {action}
                {multiline && <Keys keys="Mod+Enter" />}
              </button>
            </footer>
          </form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
