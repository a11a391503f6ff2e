import { once } from 'node:events';
import { WriteStream } from 'node:tty';
import { say, type Message } from '../../../src-messages/index.ts';

const CHUNK_LENGTH = 1 << 16;

/** Under supervisor.ts, a terminal is written to directly, so that progress and results appear in order. */
const errors = process.env.SLOVNIK_SUPERVISED === 'terminal' ? new WriteStream(3) : process.stderr;

/** Writes results to standard output, in chunks and no faster than they are read. */
export async function print(lines: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += line;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

export function note(text: string): void {
  errors.write(`${text}\n`);
}

/** Shows progress in a terminal, on one line that is wiped at the end. A log file gets none. The work may be asynchronous. */
export function withProgress<Result>(
  label: string,
  work: (onProgress: (done: number) => void) => Result,
): Result {
  if (!errors.isTTY) return work(() => undefined);
  let shown = -1;
  const wipe = (): void => void errors.write('\r\u001b[K');
  let result: Result | undefined;
  try {
    result = work((done) => {
      const percent = Math.floor(done * 100);
      if (percent > shown) errors.write(`\r${label} ${(shown = percent)}%`);
    });
    return result instanceof Promise ? (result.finally(wipe) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) wipe();
  }
}

export function noteMessage(message: Message): void {
  note(say(message));
}
