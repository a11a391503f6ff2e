import { Problem } from '../../engines/problem.ts';
import { unpack } from '../bytes/decode.ts';
import { tooLarge, type InputFile } from '../bytes/input.ts';
import { MAX_BYTES } from '../bytes/limits.ts';

/** A word of a StarDict or dictd index, and where its entry lies in the unpacked data. */
export interface IndexEntry {
  readonly words: string[];
  readonly offset: number;
  readonly size: number;
}

/** The entries in the data's own order, each with all the words that point at it. */
export function cutEntries(
  file: InputFile,
  index: readonly IndexEntry[],
): { words: string[]; bytes: Buffer }[] {
  const data = unpack(file);
  const sorted = index.toSorted((a, b) => a.offset - b.offset || a.size - b.size);
  const entries: { words: string[]; bytes: Buffer }[] = [];
  let total = 0;
  for (const [at, { words, offset, size }] of sorted.entries()) {
    if (offset + size > data.length) throw damaged(file);
    const previous = sorted[at - 1];
    if (size > 0 && previous?.offset === offset && previous.size === size) {
      for (const word of words) entries.at(-1)!.words.push(word);
      continue;
    }
    // Entries that overlap could make a small file into any amount of text.
    total += size;
    if (total > MAX_BYTES) throw tooLarge(file.name);
    entries.push({ words, bytes: data.subarray(offset, offset + size) });
  }
  return entries;
}

export function damaged(file: InputFile): Problem {
  return new Problem('lexicon.damagedPart', { file: file.name });
}
