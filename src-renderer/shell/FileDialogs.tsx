import { useState, type ReactNode } from 'react';
import type { AppState, ProjectFile } from '../../src-main/api/contract.ts';
import { say, t } from '../../src-messages/index.ts';
import { sayWithLanguageNames } from '../../src-messages/languages.ts';
import { call, isCancellation } from '../api/call.ts';
import { useApi } from '../api/queries.ts';
import { enqueue, mayLeaveProject } from '../api/saving.ts';
import { useAsyncResult } from '../api/use-async-result.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { ErrorLine } from '../components/feedback/ErrorLine.tsx';
import { JobProgress } from '../components/feedback/JobProgress.tsx';
import { CheckField } from '../components/forms/CheckField.tsx';
import { FormDialog } from '../components/forms/FormDialog.tsx';
import { describeFailure, notify } from '../state/notice.ts';
import { askUser } from '../state/question.ts';
import { chooseProject, useFileDialog } from './project-files.ts';
import { Details } from './QuestionDialog.tsx';

const close = (): void => useFileDialog.setState({ shown: null });

function showSize(bytes: number): string {
  const [unit, size] =
    bytes < 1e6 ? ['kB', bytes / 1e3] : bytes < 1e9 ? ['MB', bytes / 1e6] : ['GB', bytes / 1e9];
  return t('projectFile.size', { unit, size: Number(size.toFixed(size < 10 ? 1 : 0)) });
}

/** Runs one action of a dialog at a time, and keeps its failure to show. */
function useAction(): {
  isBusy: boolean;
  error: string | undefined;
  run: (action: () => Promise<unknown>) => void;
} {
  const [state, setState] = useState<{ isBusy: boolean; error?: string }>({ isBusy: false });
  const run = (action: () => Promise<unknown>): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    action().then(
      () => setState({ isBusy: false }),
      (failure: unknown) =>
        setState({ isBusy: false, error: isCancellation(failure) ? undefined : describeFailure(failure) }),
    );
  };
  return { isBusy: state.isBusy, error: state.error, run };
}

function SizeDialog({ project }: { project: ProjectFile }): ReactNode {
  /** What was last done. Each new one has the file measured again. */
  const [outcome, setOutcome] = useState<{ text?: string }>({});
  const {
    value: survey,
    error: unmeasured,
    isPending,
  } = useAsyncResult(outcome, () => call('projectFile.survey', {}));
  const { isBusy, error, run } = useAction();
  const failure = error ?? unmeasured;

  const rewrite = async (withoutHistory: boolean): Promise<void> => {
    const { bytesBefore, bytes } = await call(
      `projectFile.${withoutHistory ? 'clearHistory' : 'compact'}`,
      {},
    );
    const sizes = { before: showSize(bytesBefore), after: showSize(bytes) };
    setOutcome({ text: t(`projectFile.${withoutHistory ? 'cleared' : 'compacted'}`, sizes) });
    if (withoutHistory) useFileDialog.setState(({ clearings }) => ({ clearings: clearings + 1 }));
  };
  const clear = async (): Promise<void> => {
    const question = {
      title: t('projectFile.clear.title'),
      text: t('projectFile.clear.text'),
      details: survey?.notes.map(sayWithLanguageNames),
      action: t('projectFile.clear.action'),
    };
    if ((await askUser(question)) && (await mayLeaveProject())) await rewrite(true);
  };
  const frees = (left: number | undefined): string => {
    if (!survey || isPending) return '';
    // The estimate is no more exact than this.
    const gain = survey.bytes - left!;
    return gain < Math.max(survey.bytes / 20, 150e3)
      ? t('projectFile.freesNothing')
      : t('projectFile.frees', { size: showSize(gain) });
  };

  return (
    <FormDialog title={t('projectFile.title')} action={t('common.close')} onClose={close}>
      <div>
        <p className="muted path">{project.path}</p>
        <p role="status">
          {outcome.text ??
            (survey
              ? t('projectFile.takes', { size: showSize(survey.bytes), edits: survey.edits })
              : '\u00a0')}
        </p>
      </div>
      <div className="file-actions">
        <TextButton label={t('projectFile.compact')} onClick={() => run(() => rewrite(false))} />
        <p className="hint">
          {t('projectFile.compact.hint')} {frees(survey?.compactBytes)}
        </p>
        <TextButton label={t('projectFile.clear')} disabled={!survey} onClick={() => run(clear)} />
        <p className="hint">
          {t('projectFile.clear.hint')} {frees(survey?.clearedBytes)}
        </p>
        <TextButton
          label={t('projectFile.copy')}
          onClick={() => {
            close();
            chooseProject('copy', true);
          }}
        />
        <p className="hint">{t('projectFile.copy.hint')}</p>
      </div>
      {(isBusy || isPending) && <JobProgress cancellable={isBusy} />}
      {failure && <ErrorLine>{failure}</ErrorLine>}
    </FormDialog>
  );
}

function BackupsDialog({
  of,
  cause,
  state,
}: {
  of: ProjectFile;
  cause?: string;
  state: AppState;
}): ReactNode {
  const { path, name } = of;
  const list = useApi('backups.list', { path });
  const { error, run } = useAction();
  const isOpen = path === state.project?.path;
  const failure =
    error ??
    (isOpen && state.backupFailure && t('backups.failed.cause', { cause: say(state.backupFailure) }));
  const restore = async (madeAt: number): Promise<void> => {
    if (!(await mayLeaveProject())) return;
    const file = await call('backups.restore', { path, madeAt });
    close();
    notify(t('backups.restored', { file }));
  };

  return (
    <FormDialog title={t('backups.title', { name })} action={t('common.close')} onClose={close}>
      {cause && <ErrorLine>{cause}</ErrorLine>}
      {list && (
        <>
          <p>{t(list.backups.length > 0 ? 'backups.hint' : 'backups.none')}</p>
          {list.backups.length > 0 && (
            <ul className="backups">
              {list.backups.map(({ madeAt, bytes }) => (
                <li key={madeAt}>
                  <span>{t('backups.when', { madeAt })}</span>
                  <span className="muted">{showSize(bytes)}</span>
                  <TextButton label={t('backups.restore')} onClick={() => run(() => restore(madeAt))} />
                </li>
              ))}
            </ul>
          )}
          {isOpen && !state.isDamaged && (
            <div>
              <TextButton label={t('backups.make')} onClick={() => run(() => call('backups.make', {}))} />
            </div>
          )}
          <CheckField
            label={t('backups.on')}
            hint={t('backups.on.hint')}
            checked={list.isOn}
            onChange={(on) => enqueue(() => call('backups.turn', { on }))}
          />
          <p className="hint path">{t('backups.folder', { folder: list.folder })}</p>
        </>
      )}
      {failure && <ErrorLine>{failure}</ErrorLine>}
    </FormDialog>
  );
}

/** The dialogs about a project's file: its size and history, its backups, and what a copy has left out. */
export function FileDialogs({ state }: { state: AppState }): ReactNode {
  const { shown } = useFileDialog();
  if (shown?.kind === 'copied')
    return (
      <FormDialog title={t('projectFile.copied.title')} action={t('common.close')} onClose={close}>
        <p className="muted path">{shown.file}</p>
        <Details lines={shown.notes.map(sayWithLanguageNames)} />
      </FormDialog>
    );
  const project = (shown?.kind === 'backups' && shown.of) || state.project;
  if (!shown || !project) return null;
  if (shown.kind === 'size') return <SizeDialog key={project.path} project={project} />;
  return <BackupsDialog of={project} cause={shown.cause} state={state} />;
}
