import { parentPort, Worker } from 'node:worker_threads';
import type { Message } from '../../src-messages/index.ts';
import { Problem } from '../engines/problem.ts';

// oxlint-disable-next-line typescript/no-explicit-any -- each function brings its own input type
export type Functions = Record<string, (input: any) => unknown>;

type Reply<Event> = { id: number; value: unknown } | { id: number; problem: Message } | { event: Event };

/** The message for any failure. One that is not a `Problem` is a fault of ours, and says so. */
export function messageOf(error: unknown): Message {
  if (error instanceof Problem) return error.detail;
  return { id: 'app.unexpected', values: { cause: error instanceof Error ? error.message : String(error) } };
}

/** A worker thread whose functions are called by name. Its script calls `answerCalls`. */
export class Thread<Offered extends Functions, Event = never> {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #calls = 0;
  #ended: Problem | undefined;

  constructor(script: string, onEvent?: (event: Event) => void) {
    this.#worker = new Worker(script);
    this.#worker.on('message', (reply: Reply<Event>) => {
      if ('event' in reply) return onEvent?.(reply.event);
      const call = this.#waiting.get(reply.id);
      this.#waiting.delete(reply.id);
      if ('problem' in reply) call?.reject(new Problem(reply.problem.id, reply.problem.values));
      else call?.resolve(reply.value);
    });
    this.#worker.on('error', (error: Error) =>
      this.#end(new Problem('job.crashed', { cause: error.message })),
    );
    this.#worker.on('exit', (code) => this.#end(new Problem('job.crashed', { cause: `exit ${code}` })));
  }

  get ended(): boolean {
    return this.#ended !== undefined;
  }

  call<Name extends keyof Offered>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    if (this.#ended) return Promise.reject(this.#ended);
    const call = Promise.withResolvers<unknown>();
    const id = this.#calls++;
    this.#waiting.set(id, call);
    this.#worker.postMessage({ id, name, input });
    return call.promise as Promise<Awaited<ReturnType<Offered[Name]>>>;
  }

  /** Ends the thread wherever it is. Calls in progress fail as cancelled. */
  async stop(): Promise<void> {
    this.#end(new Problem('job.cancelled'));
    await this.#worker.terminate();
  }

  #end(problem: Problem): void {
    this.#ended ??= problem;
    for (const call of this.#waiting.values()) call.reject(this.#ended);
    this.#waiting.clear();
  }
}

export function answerCalls(functions: Functions): void {
  parentPort!.on('message', async ({ id, name, input }: { id: number; name: string; input: unknown }) => {
    try {
      parentPort!.postMessage({ id, value: await functions[name]!(input) });
    } catch (error) {
      parentPort!.postMessage({ id, problem: messageOf(error) });
    }
  });
}

export function postEvent(event: unknown): void {
  parentPort?.postMessage({ event });
}
