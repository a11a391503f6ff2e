/**
 * Runs a thread in a child process. When a heap is full, V8 usually aborts the whole process and not just the thread,
 * and in Electron all heaps of a process share 4 GB. Only a process of its own keeps such an end from the app.
 */
import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { currentLocale } from '../../src-messages/index.ts';
import { MemoryWitness } from './out-of-memory.ts';
import { gatherPieces, toPieces } from './pieces.ts';
import type { FromHost, ToHost } from './process-host.ts';
import type { Listeners, Runner } from './thread.ts';

/** A process whose thread has finished is kept for the next, which then starts as quickly as a plain thread. */
const idle = new Set<Child>();
const MOST_IDLE = 2;
const LARGEST_IDLE_BYTES = 200 * 2 ** 20;

/** Other work has its turn while a large input is sent. */
const PIECES_AT_ONCE = 8;

const failure = (message: string, code?: string): Error => Object.assign(new Error(message), { code });

class Child {
  /** Resolves when the process has ended, and so holds no file or lock. */
  readonly ended: Promise<void>;
  onMessage: ((message: FromHost) => void) | undefined;
  readonly #process: ChildProcess;
  readonly #outbox: ToHost[] = [];

  /** A built script has the built host beside it, outside the archive of a packaged app. */
  constructor(script: string) {
    const host = script.endsWith('.js')
      ? join(dirname(script), 'process-host.js')
      : join(import.meta.dirname, 'process-host.ts');
    const options = {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [
        ...process.execArgv.filter((flag) => /^--max[-_].*=/.test(flag)),
        // Node may abort in a hidden console that has no title (nodejs/node#58695).
        ...(process.platform === 'win32' ? ['--title=Slovnik'] : []),
      ],
      serialization: 'advanced' as const,
      windowsHide: true,
    };
    const child = fork(host, { ...options, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
    this.#process = child;
    const witness = new MemoryWitness(child.stderr);
    child.on('message', (message: FromHost) => this.onMessage?.(message));
    this.ended = new Promise((resolve) => {
      const end = (message: string, code: string | undefined): void => {
        idle.delete(this);
        this.onMessage?.({ failure: { message, code } });
        resolve();
      };
      child.on('error', (error: NodeJS.ErrnoException) => end(error.message, error.code));
      child.on('close', (code, signal) =>
        end(signal ?? `exit ${code}`, witness.explains(code, signal) ? 'ENOMEM' : undefined),
      );
    });
  }

  send(messages: readonly ToHost[]): void {
    const isFlushing = this.#outbox.length > 0;
    this.#outbox.push(...messages);
    if (!isFlushing) this.#flush();
  }

  /** An idle process does not keep its parent running. */
  setIdle(isIdle: boolean): void {
    if (isIdle) idle.add(this);
    else idle.delete(this);
    for (const handle of [this.#process, this.#process.channel, this.#process.stderr as Socket | null])
      handle?.[isIdle ? 'unref' : 'ref']();
  }

  kill(): Promise<void> {
    this.onMessage = undefined;
    this.#process.kill('SIGKILL');
    return this.ended;
  }

  /** A message that cannot be written is explained by `close`. */
  #flush(): void {
    for (const message of this.#outbox.splice(0, PIECES_AT_ONCE))
      if (this.#process.connected) this.#process.send(message, () => undefined);
    if (this.#outbox.length > 0) setImmediate(() => this.#flush());
  }
}

function retire(child: Child): void {
  child.onMessage = (message) => {
    if ('bytes' in message) return;
    if (!('idle' in message) || message.idle > LARGEST_IDLE_BYTES || idle.size >= MOST_IDLE)
      void child.kill();
    else child.setIdle(true);
  };
  child.send([{ stop: true }]);
}

export function inProcess(script: string, { onMessage, onFailure }: Listeners): Runner {
  const [child = new Child(script)] = idle;
  const gather = gatherPieces(onMessage);
  child.setIdle(false);
  child.onMessage = (message) => {
    if ('failure' in message) return onFailure(failure(message.failure.message, message.failure.code));
    try {
      if ('bytes' in message) gather(message);
    } catch (error) {
      onFailure(error as Error);
    }
  };
  child.send([{ start: { script, env: { ...process.env }, locale: currentLocale() } }]);
  return {
    post: (message) => child.send(toPieces(message)),
    end: async (isFinished) => (isFinished ? retire(child) : child.kill()),
  };
}
