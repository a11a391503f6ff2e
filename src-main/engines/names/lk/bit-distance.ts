/**
 * Hyyrö's bit-parallel Damerau–Levenshtein distance (optimal string alignment). A column of the table is held as the
 * rows where it rises and those where it falls, so a letter costs a dozen operations.
 */

/** The longest word that fits the bits of a number. */
export const MOST_LETTERS = 32;

/** For each code point, the places where the current word has it. Only the pages that are touched take memory. */
const places = new Int32Array(0x110000);
let current: Int32Array = new Int32Array(0);

/** Chooses the word, of 1 to `MOST_LETTERS` letters, that `bitDistance` measures from. */
export function measureFrom(word: Int32Array): void {
  for (const letter of current) places[letter] = 0;
  current = word;
  for (let at = 0; at < word.length; at++) places[word[at]!]! |= 1 << at;
}

/** Returns the same number as `editDistance`, from the word given to `measureFrom`. */
export function bitDistance(letters: Int32Array, start: number, end: number): number {
  const lastRow = current.length - 1;
  let distance = current.length;
  let rises = -1;
  let falls = 0;
  let level = 0;
  let before = 0;
  for (let at = start; at < end; at++) {
    const same = places[letters[at]!]!;
    const swapped = ((~level & same) << 1) & before;
    level = ((((same & rises) + rises) | 0) ^ rises) | same | falls | swapped;
    const gains = falls | ~(level | rises);
    const losses = level & rises;
    distance += ((gains >>> lastRow) & 1) - ((losses >>> lastRow) & 1);
    const shifted = (gains << 1) | 1;
    rises = (losses << 1) | ~(level | shifted);
    falls = level & shifted;
    before = same;
  }
  return distance;
}
