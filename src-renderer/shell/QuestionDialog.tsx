import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { useQuestion } from '../state/question.ts';

export function Details({ lines = [] }: { lines?: readonly string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul className="dialog-details">
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

/** Shows what `askUser` asks. Saying yes loses something, so the focus starts on Cancel, where a stray Enter is safe. */
export function QuestionDialog(): ReactNode {
  const { asked } = useQuestion();
  const id = useId();
  const cancel = useRef<HTMLButtonElement>(null);
  // With `autoFocus`, which comes earlier, a dialog beneath this one would take the focus back.
  useEffect(() => cancel.current?.focus(), [asked]);
  if (!asked) return null;
  return (
    <ModalOverlay className="overlay" isOpen onOpenChange={() => asked.answer(false)}>
      <Modal className="modal question">
        <Dialog className="dialog" role="alertdialog" aria-describedby={id}>
          <form
            onSubmit={(event) => {
              event.preventDefault();
              asked.answer(false);
            }}
          >
            <Heading slot="title">{asked.title}</Heading>
            <p id={id}>{asked.text}</p>
            <Details lines={asked.details} />
            <footer>
              <button ref={cancel} type="submit" className="plain">
                {t('common.cancel')}
              </button>
              <TextButton look="primary" label={asked.action} onClick={() => asked.answer(true)} />
            </footer>
          </form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
