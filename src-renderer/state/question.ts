import { flushSync } from 'react-dom';
import { create } from 'zustand';

export interface Question {
  readonly title: string;
  readonly text: string;
  /** Listed under the text. */
  readonly details?: readonly string[];
  /** The label of the button that says yes. */
  readonly action: string;
}

export const useQuestion = create<{ asked: (Question & { answer(isYes: boolean): void }) | null }>(() => ({
  asked: null,
}));

/**
 * Asks a yes-or-no question in the app's own dialog, in place of any that is still open. The linter forbids the
 * browser's dialogs: after one, Electron on Windows leaves text fields dead (electron#31917).
 */
export function askUser(question: Question): Promise<boolean> {
  useQuestion.getState().asked?.answer(false);
  const opener = document.activeElement as HTMLElement | null;
  return new Promise((resolve) => {
    const answer = (isYes: boolean): void => {
      flushSync(() => useQuestion.setState({ asked: null }));
      opener?.focus();
      resolve(isYes);
    };
    useQuestion.setState({ asked: { ...question, answer } });
  });
}
