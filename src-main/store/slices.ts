/**
 * Cooperative multitasking for work that must run on the service thread, which has the one connection, and takes
 * seconds. The work is a generator that yields wherever it may be interrupted. It runs for a slice of time, and then
 * the calls that have arrived meanwhile are answered.
 */
import { Problem } from '../engines/problem.ts';
import type { OnProgress } from '../engines/progress.ts';

/** Work that yields after each small step. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Work that yields after each slice, with the share done. An error thrown into it makes it clean up and fail. */
export type Slices<Result> = Generator<number, Result, void>;

/** Indexing and flushing what the steps wrote takes about as long again. */
const SLICE_MS = 15;

/** Runs work without a break. */
export function finish<Result>(steps: Iterator<unknown, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A query that reads many rows in steps takes this many at a time. */
export const ROWS_IN_STEP = 2000;

/** Reads a long result by pages of `ROWS_IN_STEP`, each asked for by the last row of the one before. */
export function* readPages<Row, Item>(
  after: (last: Row | undefined) => Row[],
  toItem: (row: Row) => Item,
): Steps<Item[]> {
  const items: Item[] = [];
  for (let rows = after(undefined); ; rows = after(rows.at(-1))) {
    for (const row of rows) items.push(toItem(row));
    if (rows.length < ROWS_IN_STEP) return items;
    yield;
  }
}

/** Runs steps until they end or a slice of time is up. */
export function runSlice<Result>(steps: Steps<Result>): IteratorResult<void, Result> {
  const end = performance.now() + SLICE_MS;
  let step = steps.next();
  while (!step.done && performance.now() < end) step = steps.next();
  return step;
}

/** Groups steps into slices, each of which `around` may make a transaction. */
export function* inSlices<Result>(
  steps: Steps<Result>,
  around = <Value>(slice: () => Value): Value => slice(),
): Slices<Result> {
  for (;;) {
    const step = around(() => runSlice(steps));
    if (step.done) return step.value;
    yield 1;
  }
}

/** Runs cleaning whose failure must not hide the outcome of the work. */
export function* tolerating(slices: Slices<void>): Slices<void> {
  try {
    yield* slices;
  } catch {
    // Each caller says what becomes of the rest.
  }
}

/** Thrown at work that cannot go on beside a large save. Nothing has changed, and the call is made again afterwards. */
export class MustWait extends Error {}

export interface Watcher {
  readonly onProgress?: OnProgress;
  readonly signal?: AbortSignal;
}

/** Runs sliced work, one piece after another. */
export class SliceQueue {
  /** Each runs one slice, and returns whether its work has ended. */
  readonly #waiting: (() => boolean)[] = [];
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(slices: Slices<Result>, { onProgress, signal }: Watcher = {}): Promise<Result> {
    const { promise, resolve, reject } = Promise.withResolvers<Result>();
    let isCancelled = false;
    this.#waiting.push(() => {
      try {
        const cancels = Boolean(signal?.aborted) && !isCancelled;
        isCancelled ||= cancels;
        const step = cancels ? slices.throw(new Problem('job.cancelled')) : slices.next();
        if (step.done) resolve(step.value);
        else onProgress?.(step.value);
        return Boolean(step.done);
      } catch (error) {
        reject(error);
        return true;
      }
    });
    this.#last = promise.catch(() => undefined);
    if (this.#waiting.length === 1) this.#advance();
    return promise;
  }

  get isIdle(): boolean {
    return this.#waiting.length === 0;
  }

  async idle(): Promise<void> {
    while (!this.isIdle) await this.#last;
  }

  /** Runs all that is left without a break. */
  drain(): void {
    while (!this.isIdle) if (this.#waiting[0]!()) this.#waiting.shift();
  }

  #advance(): void {
    if (this.#waiting[0]?.()) this.#waiting.shift();
    if (!this.isIdle) setImmediate(() => this.#advance());
  }
}
