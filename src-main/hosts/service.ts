import type { Answer, ApiEvent } from '../api/contract.ts';
import { messageOf, Thread } from '../jobs/thread.ts';
import { serviceScript } from './installation.ts';
import type { ServiceFunctions } from './service-thread.ts';

export interface Service {
  call(method: string, args: unknown): Promise<Answer>;
  /** Answers with the function that ends the subscription. */
  subscribe(listener: (event: ApiEvent) => void): () => void;
  /** Closes the project after the calls already made. */
  close(): Promise<void>;
}

/** Starts the API in a thread of its own, so that no query or large edit holds up the window or the server. */
export function startService(): Service {
  const listeners = new Set<(event: ApiEvent) => void>();
  const thread = new Thread<ServiceFunctions, ApiEvent>(serviceScript, (event) => {
    for (const listener of listeners) listener(event);
  });
  return {
    call: (method, args) =>
      thread.call('call', { method, args }).catch((error) => ({ problem: messageOf(error) })),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      listeners.clear();
      if (!thread.ended) await thread.call('close', undefined);
      await thread.stop();
    },
  };
}
