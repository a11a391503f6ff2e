import iconv from 'iconv-lite';
import { Problem } from '../../src-main/engines/problem.ts';
import { readPairs } from '../../src-main/formats/bitext/read.ts';
import type { InputFile } from '../../src-main/formats/bytes/input.ts';
import { say } from '../../src-messages/index.ts';

export const EN_RU = { from: 'en', to: 'ru' };

export function file(content: string | Uint8Array, encoding = 'utf8'): InputFile {
  return { name: 'sample', bytes: typeof content === 'string' ? iconv.encode(content, encoding) : content };
}

/** What the user is told about a failure. Anything but a `Problem` fails the test. */
export function wording(error: unknown): string {
  if (error instanceof Problem) return say(error.detail);
  throw error;
}

export function complaint(read: () => unknown): string {
  try {
    read();
  } catch (error) {
    return wording(error);
  }
  return 'no complaint';
}

export const readBitext = (file, languages, settings?) => readPairs(file, languages, settings).pairs;
