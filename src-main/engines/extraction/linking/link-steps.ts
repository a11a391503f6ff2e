/**
 * The steps of word alignment, for one thread or several. Each step is cut into shares that write to different memory.
 * A thread takes the next share, waits until all earlier steps are done, and does it. So no thread depends on another's
 * coming, and the result is the same whoever does what.
 */
import type { OnProgress } from '../../progress.ts';
import { addUpTotals, countLinks, SHARES } from './link-counts.ts';
import { LinkModel } from './link-model.ts';
import type { LinkWork } from './link-work.ts';

/** The counters: how many shares have been taken, and how many are done. */
const [TAKEN, DONE] = [0, 1];

/** What the count of done shares becomes when a thread fails. No further shares can raise it to zero. */
const FAILED = -(2 ** 30);

/** A share takes well under a second, so after this long without one the thread that has it is gone. */
const PATIENCE_MILLISECONDS = 600_000;

/** Does whatever shares no other thread has taken, and returns when all are done. */
export function runLinkSteps(work: LinkWork, onProgress?: OnProgress): void {
  const { counters } = work;
  const shares = listShares(work);
  try {
    for (let next; (next = shares[Atomics.add(counters, TAKEN, 1)]);) {
      waitUntilDone(counters, next.after);
      next.run();
      const done = Atomics.add(counters, DONE, 1);
      Atomics.notify(counters, DONE);
      onProgress?.(done / shares.length);
    }
    waitUntilDone(counters, shares.length);
  } catch (error) {
    Atomics.store(counters, DONE, FAILED);
    Atomics.notify(counters, DONE);
    throw error;
  }
}

function listShares(work: LinkWork): { after: number; run(): void }[] {
  const model = new LinkModel(work);
  const shares: { after: number; run(): void }[] = [];
  const addStep = (count: number, run: (share: number) => void): void => {
    const after = shares.length;
    for (let share = 0; share < count; share++) shares.push({ after, run: () => run(share) });
  };
  const firstSegment = (share: number): number => Math.floor((work.weights.length * share) / SHARES);
  for (let round = 0; round < work.rounds; round++) {
    addStep(SHARES, (share) => countLinks(work, share, round === 0));
    addStep(1, () => addUpTotals(work));
    addStep(SHARES, (share) => {
      for (let segment = firstSegment(share), end = firstSegment(share + 1); segment < end; segment++) {
        if (round === 0) model.estimateModel1(segment);
        else {
          model.runHmm(segment);
          if (round < work.rounds - 1) model.storeAgreement(segment);
          else model.link(segment);
        }
      }
    });
  }
  return shares;
}

function waitUntilDone(counters: Int32Array, count: number): void {
  for (let done; (done = Atomics.load(counters, DONE)) < count;) {
    if (done < 0 || Atomics.wait(counters, DONE, done, PATIENCE_MILLISECONDS) === 'timed-out')
      throw new Error('a thread failed while linking words');
  }
}
