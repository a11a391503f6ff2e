import { setImmediate } from 'node:timers/promises';
import { inProcess } from './process.ts';
import type { Input, Output, Tasks } from './task-thread.ts';
import { Thread } from './thread.ts';

/**
 * A thread that stays between questions because it holds something slow to set up, such as a name index or a speller.
 *
 * What it holds is a copy of project data. Before each question the caller names the version of the data that the
 * question needs (`update`), and the data is sent only if the thread has another. Calls reach a thread in order, so
 * a question need not wait for its update. The thread may end at any time, by failing or by standing idle: the record of versions
 * ends with it, and the next caller fills a new thread in the same way.
 */
export class Resident {
  readonly #thread: Thread<Tasks>;
  readonly #versions = new Map<string, unknown>();
  readonly #idleTimer: NodeJS.Timeout;
  #unanswered = 0;
  #failure: Error | undefined;

  constructor(script: string, idleMilliseconds: number) {
    this.#thread = new Thread<Tasks>(script, undefined, inProcess);
    this.#idleTimer = setTimeout(() => this.#unanswered === 0 && this.stop(), idleMilliseconds).unref();
  }

  get ended(): boolean {
    return this.#thread.ended;
  }

  async call<Name extends keyof Tasks>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    this.#unanswered++;
    try {
      return await this.#thread.call(name, input).finally(async () => {
        // Replies can arrive together, and the failure of an update must be seen before the answer that follows it.
        await setImmediate();
        if (this.#failure) throw this.#failure;
      });
    } finally {
      this.#unanswered--;
      if (!this.ended) this.#idleTimer.refresh();
    }
  }

  /** The version last given to `update` for this topic. */
  versionOf<Version>(topic: string): Version | undefined {
    return this.#versions.get(topic) as Version | undefined;
  }

  /**
   * Calls `send` unless the thread has this version of the topic. If sending fails, the thread ends, and the questions
   * already asked fail with that cause instead of being answered from old data. So the result need not be awaited.
   */
  update(topic: string, version: unknown, send: () => unknown): Promise<unknown> {
    if (this.#versions.has(topic) && this.#versions.get(topic) === version) return Promise.resolve();
    this.#versions.set(topic, version);
    const sent = (async () => send())();
    sent.catch((error: Error) => this.stop((this.#failure ??= error)));
    return sent;
  }

  stop(reason?: Error): void {
    clearTimeout(this.#idleTimer);
    this.#versions.clear();
    void this.#thread.stop(reason);
  }
}
