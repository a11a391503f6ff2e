/**
 * The one definition of a word: a run of letters with their combining marks and soft hyphens, which a hyphen or an
 * apostrophe may join to the next run. In Chinese and Japanese script each character is a word. `tokens.ts` adds what
 * a language's profile says, and the numbers and marks between words.
 *
 * Beside it in this folder: case folding (`fold`), Snowball stemming (`stem`), the restricted Damerau–Levenshtein
 * distance (`distance`), a phonetic key across scripts (`sound-key`), alphabet order (`collation`), and Vietnamese
 * syllables and tone marks.
 */

/** Where a job needs other words than the usual ones. Each flag is off by default. */
export interface WordOptions {
  /** Digits count as letters: `B52`, `1812`. */
  readonly digits?: boolean;
  /** `_` counts as a letter, so that `file_name` is seen whole. */
  readonly underscores?: boolean;
  /** Hyphens and apostrophes separate words, so that a search finds `known` in `well-known`. */
  readonly splitsCompounds?: boolean;
  /** Chinese and Japanese characters are a word each by default. They may be letters like any others, or be skipped. */
  readonly unspaced?: 'letters' | 'skipped';
}

/** Every run of letters and digits, as a search sees a text. */
export const RUNS: WordOptions = { digits: true, splitsCompounds: true, unspaced: 'letters' };

/** A character's classes are bits. `KNOWN` tells a character of no class from one not yet classified. */
const [KNOWN, LETTER, DIGIT, UNDERSCORE, SOFT_HYPHEN, JOINER, UNSPACED] = [1, 2, 4, 8, 16, 32, 64];
const PATTERNS: readonly (readonly [number, RegExp])[] = [
  [LETTER, /[\p{L}\p{M}]/u],
  [DIGIT, /\p{N}/u],
  [UNDERSCORE, /_/],
  [SOFT_HYPHEN, /\u00ad/],
  [JOINER, /['’\-\u2010\u2011]/],
  [UNSPACED, /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u],
];

/** The classes of each character of the basic plane, filled in as they are met. This is far quicker than the patterns. */
const classes = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  const bits = PATTERNS.reduce((all, [bit, pattern]) => (pattern.test(character) ? all | bit : all), KNOWN);
  if (code < 0xd800 || (code > 0xdfff && code <= 0xffff)) classes[code] = bits;
  return bits;
}

function classAt(text: string, at: number): number {
  return at < text.length ? classes[text.charCodeAt(at)] || classify(text.codePointAt(at)!) : KNOWN;
}

function after(text: string, at: number): number {
  return at + (text.charCodeAt(at) >= 0xd800 && text.codePointAt(at)! > 0xffff ? 2 : 1);
}

/** Calls `visit` with the offsets of each word, in order. */
export function forEachWord(
  text: string,
  options: WordOptions,
  visit: (start: number, end: number) => void,
): void {
  const letters = LETTER | (options.digits ? DIGIT : 0) | (options.underscores ? UNDERSCORE : 0);
  const alone = options.unspaced === 'letters' ? 0 : UNSPACED;
  const joiners = options.splitsCompounds ? 0 : JOINER;
  for (let at = 0; at < text.length;) {
    const start = at;
    const first = classAt(text, at);
    at = after(text, at);
    if (first & alone) {
      if (options.unspaced !== 'skipped') visit(start, at);
    } else if (first & letters) {
      for (; ; at = after(text, at)) {
        let next = classAt(text, at);
        if (next & joiners) next = classAt(text, at + 1);
        if (!(next & (letters | SOFT_HYPHEN)) || next & alone) break;
      }
      visit(start, at);
    }
  }
}

export function wordsIn(text: string, options: WordOptions = {}): string[] {
  const words: string[] = [];
  forEachWord(text, options, (start, end) => words.push(text.slice(start, end)));
  return words;
}
