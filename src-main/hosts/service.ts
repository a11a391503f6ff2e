import type { Answer, ApiEvent } from '../api/contract.ts';
import { inProcess } from '../jobs/process.ts';
import { messageOf, Thread, type Listeners, type Runner } from '../jobs/thread.ts';
import { serviceScript } from './installation.ts';
import type { ServiceEvent, ServiceFunctions } from './service-thread.ts';
import { divideUploads } from './uploads.ts';

export interface Service {
  call(method: string, args: unknown): Promise<Answer>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: ApiEvent) => void): () => void;
  /** Closes the project after the calls already made. */
  close(): Promise<void>;
}

type ServiceThread = Thread<ServiceFunctions, ServiceEvent>;

/** A second crash this soon may come from the project itself, which the screens would ask about for ever. */
const RELAPSE_MS = 60_000;

/** The service's process is not kept for another thread: its end is what frees the project and ends its jobs. */
function inSingleUseProcess(script: string, listeners: Listeners): Runner {
  const { post, end } = inProcess(script, listeners);
  return { post, end: () => end(false) };
}

/**
 * Starts the API in a process of its own, so that no query or large edit holds up the window or the server. If that
 * process dies, another takes its place and opens the project again.
 */
export function startService(): Service {
  const listeners = new Set<(event: ApiEvent) => void>();
  let file: string | undefined;
  /** The window tells its languages once, and a new thread must hear them too. */
  let languages: { method: string; args: unknown } | undefined;
  let crashedAt = -Infinity;
  let closing = false;
  let calls = 0;

  const start = (): ServiceThread => {
    let ran = false;
    const thread: ServiceThread = new Thread(
      serviceScript,
      (event) => {
        ran = true;
        if (event.type === 'project') file = event.file;
        else for (const listener of listeners) listener(event);
      },
      inSingleUseProcess,
    );
    // One that could not even start would fare no better a second time.
    thread.onCrash = () => {
      if (ran && !closing) current = replace(thread);
    };
    return thread;
  };

  const replace = async (dead: ServiceThread): Promise<ServiceThread> => {
    if (Date.now() - crashedAt < RELAPSE_MS) file = undefined;
    crashedAt = Date.now();
    // Its lock on the project goes only when it has ended.
    await dead.stop();
    const thread = start();
    if (languages) thread.call('call', languages).catch(() => undefined);
    thread.call('resume', file).catch(() => undefined);
    return thread;
  };

  const send = async (thread: ServiceThread, method: string, args: unknown): Promise<Answer> => {
    const call = calls++;
    const divided = divideUploads(call, args);
    if (!divided) return thread.call('call', { method, args });
    const asked = { call, method, rest: divided.rest, file: await thread.call('openFile', undefined) };
    for (const piece of divided.pieces) await thread.call('takePiece', piece);
    return thread.call('callWithPieces', asked);
  };

  let current = Promise.resolve(start());

  return {
    async call(method, args) {
      if (method === 'app.setSystemLanguages') languages = { method, args };
      const thread = await current;
      return send(thread, method, args).catch((error) => {
        const problem = messageOf(error);
        if (!thread.ended) return { problem };
        if (problem.id === 'job.outOfMemory') return { problem: { id: 'app.outOfMemory' } };
        return { problem: problem.id === 'job.crashed' ? { ...problem, id: 'app.crashed' } : problem };
      });
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      closing = true;
      listeners.clear();
      const thread = await current;
      await thread.call('close', undefined).catch(() => undefined);
      await thread.stop();
    },
  };
}
