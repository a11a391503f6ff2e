/**
 * What DSL and Toolbox share in keeping an imported file: its text as it was saved, cut into a header and records, and
 * the pairing of what a record held with what the user has made of it.
 */
import iconv from 'iconv-lite';
import { pairUp, type KeyOf } from '../../engines/dictionary/matching.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import { decodeAs, encodingOf, unpack, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { markedEncoding } from '../bytes/unicode.ts';

export interface TextFrame {
  readonly header: string;
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
  readonly lineEnd: string;
}

export type SavedText = Omit<TextFrame, 'header'> & { readonly text: string };

/** A file's text with its line ends and its composition of letters untouched. `decodeText` has checked it. */
export function savedText(file: InputFile, hints: DecodeHints): SavedText {
  const bytes = unpack(file);
  const encoding = encodingOf({ name: file.name, bytes }, hints);
  const text = decodeAs(bytes, encoding);
  const lineEnd = /\r*\n|\r/.exec(text)?.[0] ?? '\n';
  return { text, encoding, hasByteOrderMark: markedEncoding(bytes) !== undefined, lineEnd };
}

/** Each line with its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r?\r?\n|\r)|[^\r\n]+/g) ?? [];
}

function withLineEnd(text: string, lineEnd: string): string {
  return !text || /[\r\n]$/.test(text) ? text : text + lineEnd;
}

/** The text of a file: its header, the records that it had, and new ones, each after an empty line. */
export function joinRecords(
  { header, lineEnd }: TextFrame,
  kept: readonly string[],
  added: readonly string[],
): string {
  const parts = [header, ...kept].filter(Boolean);
  const isOpen =
    added.length > 0 && parts.length > 0 && !/(\n|\r(?!\r?\n))[ \t]*[\r\n]+$/.test(parts.at(-1)!);
  const last = added.length > 0 ? parts.length : parts.length - 1;
  const old = parts.map((part, index) => (index < last ? withLineEnd(part, lineEnd) : part));
  return old.join('') + (isOpen ? lineEnd : '') + added.join(lineEnd);
}

function fits(text: string, encoding: string): boolean {
  return /^(utf|ucs)/i.test(encoding) || iconv.decode(iconv.encode(text, encoding), encoding) === text;
}

/** The text in its file's encoding, or in `unicode` if it now has letters that the file's code page lacks. */
export function encodeText(
  text: string,
  { encoding, hasByteOrderMark }: TextFrame,
  unicode: string,
): Uint8Array {
  return fits(text, encoding)
    ? iconv.encode(text, encoding, { addBOM: hasByteOrderMark })
    : iconv.encode(text, unicode, { addBOM: true });
}

/** The code page of an imported file, if the text that is to go into it has letters that it lacks. */
export function outgrownCodePage(
  { frame }: Pick<OriginalFile, 'frame'>,
  text: () => string,
): string | undefined {
  const { encoding } = JSON.parse(frame) as TextFrame;
  return /^(utf|ucs)/i.test(encoding) || fits(text(), encoding) ? undefined : encoding;
}

/**
 * For each new item, the index of the old one that it is or that it replaces, or -1. The items that no key pairs
 * are paired where an old one has gone from the very place of a new one.
 */
export function pairInPlace<Item>(
  old: readonly Item[],
  wanted: readonly Item[],
  ways: readonly KeyOf<Item>[],
  mayReplace: (old: Item, wanted: Item) => boolean = () => true,
): number[] {
  const pairs = pairUp(wanted, old, ways).map((index) => index ?? -1);
  const free = new Set(old.keys()).difference(new Set(pairs));
  let previous = -1;
  for (const [at, item] of wanted.entries()) {
    const next = previous + 1;
    if (pairs[at]! < 0 && free.has(next) && mayReplace(old[next]!, item)) free.delete((pairs[at] = next));
    if (pairs[at]! >= 0) previous = pairs[at]!;
  }
  return pairs;
}

interface Identified {
  readonly id?: string | undefined;
}

/** Pairs senses or subentries by their ids, and those that have none by their `name`. */
export function pairById<Item extends Identified>(
  old: readonly Item[],
  wanted: readonly Item[],
  name: (item: Item) => string | undefined,
): number[] {
  const known = new Set(old.map(({ id }) => id));
  const hasIds = wanted.some(({ id }) => id && known.has(id));
  return pairInPlace(old, wanted, [({ id }) => id, (item) => `.${name(item)}`], () => !hasIds);
}
