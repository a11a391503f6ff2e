import { availableParallelism } from 'node:os';
import { runLinkSteps } from '../../engines/extraction/linking/link-steps.ts';
import type { LinkWork } from '../../engines/extraction/linking/link-work.ts';
import type { SecondThread } from '../../engines/extraction/linking/word-links.ts';
import { Thread } from '../thread.ts';

/** With fewer possible links than this, the work is done before a thread has started. */
const LEAST_CELLS = 2_000_000;

export const tasks = { linkWords: (work: LinkWork): void => runLinkSteps(work) };

/** Lets a task thread share in linking words, where there is a core for it. */
export function secondThread(taskScript: string): SecondThread {
  return (work) => {
    if (availableParallelism() < 2 || work.cells.length < LEAST_CELLS) return () => undefined;
    const thread = new Thread<typeof tasks>(taskScript);
    // If it never starts, the first thread does all the work. If it fails later, the first thread reports that.
    thread.call('linkWords', work).catch(() => undefined);
    return () => void thread.stop();
  };
}
