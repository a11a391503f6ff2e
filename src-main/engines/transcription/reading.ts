import type { Span } from '../text/span.ts';
import { literalOf } from './alphabet.ts';
import { FOREIGN, type Literal } from './literal.ts';
import type { Program } from './model.ts';
import { markSounds, type Pronunciation } from './pronunciation.ts';
import { markSyllables, type Syllable } from './syllables.ts';

export interface Word extends Span {
  readonly syllables: readonly Syllable[];
  readonly pronunciation: Pronunciation | undefined;
}

/** A name as the rules see it. Positions count literals, one to a code point. */
export interface Reading {
  /** In NFC, but for what the file's normal form divides or reorders. */
  readonly name: string;
  readonly literals: readonly Literal[];
  /** Where each literal starts in the name, and last the name's length. */
  readonly offsets: readonly number[];
  readonly words: readonly Word[];
}

/** A text with nothing from U+0300 on is in NFC already, and testing for that is quicker than normalising. */
const NEEDS_NORMALISING = /[\u0300-\uffff]/;

/** The first two stages of the method: letters to literals, with their sounds, then syllables and stress. */
export function read({ alphabet, phonology, prosody, normalForm }: Program, text: string): Reading {
  const composed = NEEDS_NORMALISING.test(text) ? text.normalize('NFC') : text;
  const name = normalForm ? normalForm(composed) : composed;
  const literals: Literal[] = [];
  const offsets: number[] = [];
  for (let offset = 0; offset < name.length;) {
    const codePoint = name.codePointAt(offset)!;
    literals.push(literalOf(alphabet, codePoint));
    offsets.push(offset);
    offset += codePoint > 0xffff ? 2 : 1;
  }
  offsets.push(name.length);

  const words: Word[] = [];
  for (let start = 0, end = 0; start < literals.length; start = ++end) {
    while (end < literals.length && literals[end] !== FOREIGN) end++;
    if (end === start) continue;
    const pronunciation =
      phonology && markSounds(phonology, literals, { start, end }, name.slice(offsets[start], offsets[end]));
    const syllables = prosody ? markSyllables(prosody, literals, { start, end }) : [];
    words.push({ start, end, syllables, pronunciation });
  }
  return { name, literals, offsets, words };
}

export function spanInName({ offsets }: Reading, start: number, end: number): Span {
  return { start: offsets[start]!, end: offsets[end]! };
}

/** Empty outside the name. */
export function characterAt({ name, offsets, literals }: Reading, at: number): string {
  return at >= 0 && at < literals.length ? name.slice(offsets[at], offsets[at + 1]) : '';
}
