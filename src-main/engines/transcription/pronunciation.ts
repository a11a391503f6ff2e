import type { Span } from '../text/span.ts';
import { UPPER, type Literal } from './literal.ts';

export interface PronouncingDictionary {
  /** Every code in which it writes sounds. */
  readonly codes: readonly string[];
  /** The codes of a word in small letters, if it is listed. */
  readonly lookUp: (word: string) => readonly string[] | undefined;
}

/** By the name that a `dictionary` line gives. */
export type PronouncingDictionaries = ReadonlyMap<string, PronouncingDictionary>;

/** One way to write one sound. */
export interface Spelling {
  readonly sound: string;
  /** How the dictionary writes the sound: no codes for silent letters. */
  readonly codes: readonly string[];
  /** The letters, small and with no sound. */
  readonly written: readonly Literal[];
  /** The same letters with this sound. */
  readonly heard: readonly Literal[];
}

/** A file's dictionary and its spellings, which are listed in the order in which they are tried. */
export interface Phonology {
  readonly name: string;
  readonly dictionary: PronouncingDictionary;
  readonly byFirstCode: ReadonlyMap<string, readonly Spelling[]>;
  readonly silent: readonly Spelling[];
}

/** What a pronouncing dictionary says of a word, lined up with its letters. */
export interface Pronunciation {
  readonly dictionary: string;
  /** As it was looked up. */
  readonly word: string;
  /** They cover the word, and have the names that the rule file gives them. */
  readonly sounds: (Span & { readonly sound: string })[];
}

/** Far beyond any word, and a bound on the depth of the search. */
const LONGEST_WORD = 200;

/** Gives each literal of a word its sound. A word that is not listed, or does not line up, stays as it is. */
export function markSounds(
  phonology: Phonology,
  literals: Literal[],
  span: Span,
  text: string,
): Pronunciation | undefined {
  if (span.end - span.start > LONGEST_WORD) return undefined;
  const word = text.toLowerCase();
  const codes = phonology.dictionary.lookUp(word);
  const spellings = codes && lineUp(phonology, literals, span, codes);
  if (!spellings) return undefined;
  let end = span.start;
  const sounds = spellings.map(({ sound, heard }) => {
    const start = end;
    for (const literal of heard) literals[end] = literal | (literals[end++]! & UPPER);
    return { start, end, sound };
  });
  return { dictionary: phonology.name, word, sounds };
}

/** Backtracking search for the first run of spellings that uses up both letters and codes. Dead ends are memoised. */
function lineUp(
  { byFirstCode, silent }: Phonology,
  literals: readonly Literal[],
  { start, end }: Span,
  codes: readonly string[],
): Spelling[] | undefined {
  const lastFirst: Spelling[] = [];
  let deadEnds: Set<number> | undefined;

  function finishes(letter: number, code: number): boolean {
    if (letter === end) return code === codes.length;
    const place = letter * (codes.length + 1) + code;
    if (deadEnds?.has(place)) return false;
    const sounded = code < codes.length ? byFirstCode.get(codes[code]!) : undefined;
    if ((sounded && takesOneOf(sounded, letter, code)) || takesOneOf(silent, letter, code)) return true;
    (deadEnds ??= new Set()).add(place);
    return false;
  }

  function takesOneOf(spellings: readonly Spelling[], letter: number, code: number): boolean {
    for (const spelling of spellings) {
      if (!fits(spelling, letter, code)) continue;
      if (!finishes(letter + spelling.written.length, code + spelling.codes.length)) continue;
      lastFirst.push(spelling);
      return true;
    }
    return false;
  }

  function fits({ written, codes: own }: Spelling, letter: number, code: number): boolean {
    if (letter + written.length > end) return false;
    for (let index = 0; index < written.length; index++) {
      if (written[index] !== (literals[letter + index]! & ~UPPER)) return false;
    }
    for (let index = 1; index < own.length; index++) if (own[index] !== codes[code + index]) return false;
    return true;
  }

  return finishes(start, 0) ? lastFirst.reverse() : undefined;
}
