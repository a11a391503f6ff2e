import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Message } from '../../src-messages/index.ts';
import { Problem } from '../engines/problem.ts';
import { isOutOfMemory } from './out-of-memory.ts';
import { gatherPieces, toPieces } from './pieces.ts';

// oxlint-disable-next-line typescript/no-explicit-any -- each function brings its own input type
export type Functions = Record<string, (input: any) => unknown>;

type Reply<Event> = { id: number; value: unknown } | { id: number; problem: Message } | { event: Event };

/** The message for any failure. One that is not a `Problem` is a fault of ours, and says so. */
export function messageOf(error: unknown): Message {
  if (error instanceof Problem) return error.detail;
  if (isOutOfMemory(error)) return { id: 'job.outOfMemory' };
  return { id: 'app.unexpected', values: { cause: error instanceof Error ? error.message : String(error) } };
}

function crashOf(error: Error): Problem {
  if (isOutOfMemory(error)) return new Problem('job.outOfMemory');
  return new Problem('job.crashed', { cause: error.message ?? String(error) });
}

export interface Listeners {
  onMessage(message: unknown): void;
  onFailure(error: Error): void;
}

/** Where a thread runs: in this process, or in one of its own (`inProcess`). */
export interface Runner {
  post(message: unknown): void;
  /** `isFinished` says that the thread has no work in hand and has not failed. */
  end(isFinished: boolean): Promise<unknown>;
}

function inThisProcess(script: string, { onMessage, onFailure }: Listeners): Runner {
  const worker = new Worker(script);
  worker.on('message', onMessage);
  worker.on('error', onFailure);
  // A reply that cannot be read does not say whose it is, and its caller would wait for ever.
  worker.on('messageerror', onFailure);
  worker.on('exit', (code) => onFailure(new Error(`exit ${code}`)));
  return { post: (message) => worker.postMessage(message), end: () => worker.terminate() };
}

/** A worker thread whose functions are called by name. Its script calls `answerCalls`. */
export class Thread<Offered extends Functions, Event = never> {
  /** Called when the thread has ended without being stopped. */
  onCrash: (() => void) | undefined;
  readonly #runner: Runner;
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #calls = 0;
  #ended: Error | undefined;
  #gone: Promise<unknown> | undefined;

  constructor(script: string, onEvent?: (event: Event) => void, start = inThisProcess) {
    this.#runner = start(script, {
      onMessage: (reply: Reply<Event>) => {
        if ('event' in reply) return onEvent?.(reply.event);
        const call = this.#waiting.get(reply.id);
        this.#waiting.delete(reply.id);
        if ('problem' in reply) call?.reject(new Problem(reply.problem.id, reply.problem.values));
        else call?.resolve(reply.value);
      },
      onFailure: (error) => this.#crash(error),
    });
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
    // In this order, an input that cannot be sent leaves no promise behind to be rejected with nobody listening.
    this.#runner.post({ id, name, input });
    this.#waiting.set(id, call);
    return call.promise as Promise<Awaited<ReturnType<Offered[Name]>>>;
  }

  /** Ends the thread wherever it is. Calls in progress fail with the reason. */
  async stop(reason: Error = new Problem('job.cancelled')): Promise<void> {
    this.#end(reason, this.#waiting.size === 0);
    await this.#gone;
  }

  #crash(error: Error): void {
    if (this.#ended) return;
    this.#end(crashOf(error), false);
    this.onCrash?.();
  }

  #end(reason: Error, isFinished: boolean): void {
    if (this.#ended) return;
    this.#ended = reason;
    this.#gone = this.#runner.end(isFinished);
    for (const call of this.#waiting.values()) call.reject(reason);
    this.#waiting.clear();
  }
}

/** Whether process-host.ts stands between this thread and its caller. */
const isRelayed = workerData === 'relayed';

function reply(message: Reply<unknown>): void {
  if (!isRelayed) return parentPort?.postMessage(message);
  for (const { bytes, size } of toPieces(message)) {
    // Posting a view would copy all of the buffer under it.
    const own = new Uint8Array(bytes);
    parentPort!.postMessage({ bytes: own, size }, [own.buffer]);
  }
}

export function answerCalls(functions: Functions): void {
  const answer = async ({ id, name, input }: { id: number; name: string; input: unknown }): Promise<void> => {
    try {
      reply({ id, value: await functions[name]!(input) });
    } catch (error) {
      reply({ id, problem: messageOf(error) });
    }
  };
  parentPort!.on('message', isRelayed ? gatherPieces(answer) : answer);
}

export function postEvent(event: unknown): void {
  reply({ event });
}
