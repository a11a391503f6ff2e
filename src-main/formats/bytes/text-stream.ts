import { isAscii } from 'node:buffer';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { leftOutOf, type TellLeftOut } from '../documents/left-out.ts';
import { readDocument } from '../documents/read.ts';
import { streamBytes } from './byte-stream.ts';
import { decodeAs, encodingOf, findDamage, withoutColours, type DecodeHints } from './decode.ts';
import { collect } from './input.ts';
import { foreignKind } from './signatures.ts';
import { count } from './unicode.ts';

export interface StreamOptions extends DecodeHints {
  /** Returns web pages, subtitles and coloured terminal output as they are written, not their running text. */
  readonly keepMarkup?: boolean;
  readonly tell?: TellLeftOut;
}

/** A longer line is yielded in parts, so that a file with no line ends is a stream too. */
const LONGEST_LINE = 1 << 22;

/**
 * The text of a file of any size, or of standard input for `-` or no path, in pieces of whole lines.
 * Plain text comes as it is written, with its own line ends and composition. Other documents are read whole.
 */
export async function* streamText(
  path: string | undefined,
  options: StreamOptions = {},
): AsyncGenerator<string> {
  const file = path === '-' ? undefined : path;
  const name = file ?? t('file.standardInput');
  const pieces = streamBytes(file, name);
  try {
    const head: Buffer = (await pieces.next()).value ?? Buffer.alloc(0);
    if (await isPlain(name, head, options)) {
      for await (const lines of wholeLines(decoded(name, head, pieces, options)))
        yield options.keepMarkup ? lines : withoutColours(lines);
    } else {
      const { text, leftOut } = await readDocument(
        { name, bytes: await collect(pieces, name, head) },
        options,
      );
      for (const sentence of leftOutOf(name, leftOut)) options.tell?.(sentence);
      yield text;
    }
  } finally {
    await pieces.return(undefined);
  }
}

async function isPlain(name: string, head: Buffer, options: StreamOptions): Promise<boolean> {
  if (foreignKind(head) || head.includes('%PDF-')) return false;
  try {
    return (await readDocument({ name, bytes: head }, options)).kind === 'text' || !!options.keepMarkup;
  } catch (error) {
    // The start of a document may fail where the whole of it reads. Damage is damage in both.
    if (error instanceof Problem && error.detail.id !== 'file.damagedText') return false;
    throw error;
  }
}

async function* decoded(
  name: string,
  head: Buffer,
  rest: AsyncGenerator<Buffer>,
  hints: DecodeHints,
): AsyncGenerator<string> {
  let encoding: string | undefined;
  let lines = 0;
  for (let bytes: Buffer | undefined = head; bytes; bytes = (await rest.next()).value) {
    const current: string = encoding ?? encodingOf({ name, bytes }, hints);
    const isUtf8 = /^utf-?8$/.test(current);
    // Nothing but ASCII so far leaves the choice open.
    if (!isUtf8 || !isAscii(bytes)) encoding = current;
    const text = decodeAs(bytes, current);
    if (text.includes('\0')) throw new Problem('file.notText', { file: name, kind: 'other' });
    const damage = findDamage(bytes, text, current);
    lines += count(damage < 0 ? text : text.slice(0, damage), /\r(?!\n|$)|\n/g);
    if (damage >= 0)
      throw new Problem('file.damagedText', { file: name, line: lines + 1, encoding: current.toUpperCase() });
    yield text;
  }
}

async function* wholeLines(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let held = '';
  for await (const text of texts) {
    held += text;
    let end = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
    if (end === 0 && held.length > LONGEST_LINE)
      end = held.lastIndexOf('. ') + 1 || held.lastIndexOf(' ') + 1 || held.length;
    if (end > 0) yield held.slice(0, end);
    held = held.slice(end);
  }
  if (held) yield held;
}
