import { availableParallelism } from 'node:os';
import type { OnProgress } from '../engines/progress.ts';
import type { Input, Output, Tasks } from './task-thread.ts';
import { Thread } from './thread.ts';

/** The threads are in one process, where under Electron all heaps share one limit. */
const MOST_THREADS = 8;

/**
 * Runs a task on each input, on all cores, and returns the outputs in order. The first failure ends them all. Called
 * from a job, the threads are that job's own, and end when it is cancelled.
 */
export async function inParallel<Name extends keyof Tasks>(
  script: string,
  task: Name,
  inputs: readonly Input<Name>[],
  onProgress?: OnProgress,
): Promise<Output<Name>[]> {
  const outputs: Output<Name>[] = [];
  const waiting = inputs.entries();
  const count = Math.min(inputs.length, availableParallelism(), MOST_THREADS);
  const threads = Array.from({ length: count }, () => new Thread<Tasks>(script));
  let done = 0;
  const work = async (thread: Thread<Tasks>): Promise<void> => {
    for (const [index, input] of waiting) {
      outputs[index] = await thread.call(task, input);
      onProgress?.(++done / inputs.length);
    }
  };
  try {
    await Promise.all(threads.map(work));
  } finally {
    for (const thread of threads) void thread.stop();
  }
  return outputs;
}
