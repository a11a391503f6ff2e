/**
 * The main thread of a child process (see process.ts). It runs one worker thread at a time and relays its messages as
 * bytes. Having no other work, it can always notice that the parent has gone or that memory is running out.
 */
import { totalmem } from 'node:os';
import { setEnvironmentData, Worker } from 'node:worker_threads';
import type { Piece } from './pieces.ts';

export interface Start {
  readonly script: string;
  readonly env: NodeJS.ProcessEnv;
  readonly locale: string;
}

export type ToHost = Piece | { readonly start: Start } | { readonly stop: true };

export type FromHost =
  | Piece
  | { readonly failure: { readonly message: string; readonly code?: string | undefined } }
  /** The thread has been stopped, and the process still holds this many bytes. */
  | { readonly idle: number };

/** Typed arrays lie outside the heap and its limit. Past this share, the whole computer would stall in swapping. */
const MEMORY_SHARE = 0.75;
const CHECK_MILLISECONDS = 100;

const tell = (message: FromHost, then = (): void => undefined): void => void process.send!(message, then);
/** `process.exit` would wait for a thread that is inside native code. */
const die = (): void => void process.kill(process.pid, 'SIGKILL');

let worker: Worker | undefined;
let watch: NodeJS.Timeout | undefined;

function start({ script, env, locale }: Start): void {
  setEnvironmentData('locale', locale);
  worker = new Worker(script, { env, workerData: 'relayed' });
  worker.on('message', tell);
  worker.on('error', (error: NodeJS.ErrnoException | undefined) =>
    tell({ failure: { message: error?.message ?? String(error), code: error?.code } }),
  );
  worker.on('exit', (code) => tell({ failure: { message: `exit ${code}` } }));
  const limit =
    Number(env.SLOVNIK_MEMORY_MB) * 2 ** 20 ||
    MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
  watch = setInterval(() => {
    if (process.memoryUsage.rss() > limit) tell({ failure: { message: 'memory', code: 'ENOMEM' } }, die);
  }, CHECK_MILLISECONDS);
}

async function stop(): Promise<void> {
  clearInterval(watch);
  await worker!.removeAllListeners('message').removeAllListeners('exit').terminate();
  tell({ idle: process.memoryUsage.rss() });
}

process.on('message', (message: ToHost) => {
  if ('start' in message) start(message.start);
  else if ('stop' in message) void stop();
  else worker!.postMessage(message);
});
process.on('disconnect', die);
if (!process.connected) die();
// A terminal sends these to all its processes. The parent closes the project first, and its end ends this one.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
