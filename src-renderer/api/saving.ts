import { create } from 'zustand';
import { t } from '../../src-messages/index.ts';
import { clearNotice, reportFailure } from '../state/notice.ts';
import { askUser } from '../state/question.ts';

interface Saving {
  /** The number of queued steps that have not finished. */
  readonly waiting: number;
  /** The editor holds text that could not be saved. */
  readonly failed: boolean;
}

export const useSaving = create<Saving>(() => ({ waiting: 0, failed: false }));

/** Typed text not yet saved, by rule set. It outlives the editor, so that after a failure it can be saved later. */
export const unsavedRules = new Map<number, string>();

/** The same for dictionary entries, by the id of the editor's draft. */
export const unsavedEntries = new Map<string, unknown>();

/** Asks before leaving a project whose typed text could not be saved, and returns whether to go on. */
export async function mayLeaveProject(): Promise<boolean> {
  if (unsavedRules.size + unsavedEntries.size === 0) return true;
  return askUser({
    title: t('question.unsaved.title'),
    text: t('shell.leaveUnsaved'),
    action: t('question.unsaved.action'),
  });
}

/** Saves typed text. After a failure, the project counts as unsaved until no rule set and no entry is left to save. */
export async function saveTyped(save: () => Promise<void>): Promise<void> {
  const hasUnsaved = (): boolean => unsavedRules.size + unsavedEntries.size > 0;
  try {
    await save();
    if (!hasUnsaved()) useSaving.setState({ failed: false });
  } catch (error) {
    useSaving.setState({ failed: hasUnsaved() });
    throw error;
  }
}

export function forgetUnsaved(): void {
  unsavedRules.clear();
  unsavedEntries.clear();
  useSaving.setState({ failed: false });
}

let queue: Promise<void> = Promise.resolve();

/**
 * Queues a step after all earlier ones, and shows its failure if any. Keys pressed faster than the service responds
 * then have the same effect as if they were typed slowly.
 */
export function enqueue(step: () => unknown): void {
  useSaving.setState(({ waiting }) => ({ waiting: waiting + 1 }));
  queue = queue.then(async () => {
    clearNotice();
    try {
      await step();
    } catch (error) {
      reportFailure(error);
    }
    useSaving.setState(({ waiting }) => ({ waiting: waiting - 1 }));
  });
}

/** Starts work that may take long, after the steps queued so far, without holding up later ones. */
export function inBackground(work: () => Promise<unknown>): void {
  enqueue(() => void work().catch(reportFailure));
}

export function guardUnsavedWork(): void {
  window.addEventListener('beforeunload', (event) => {
    const { waiting, failed } = useSaving.getState();
    if (waiting === 0 && !failed) return;
    event.preventDefault();
    // Electron's manual asks for this as well.
    event.returnValue = true;
  });
}
