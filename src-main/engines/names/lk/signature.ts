const LETTER_BITS = 27;
const LETTERS = (1 << LETTER_BITS) - 1;
const LONGEST = 31;

/** A word in one number: its length in the high bits, and which letters it has in the low ones. */
export function signatureOf(letters: Int32Array, start: number, end: number): number {
  let signature = Math.min(end - start, LONGEST) << LETTER_BITS;
  for (let at = start; at < end; at++) signature |= 1 << (letters[at]! % LETTER_BITS);
  return signature;
}

/**
 * Returns a lower bound on the edit distance of two words: each letter that the other lacks is replaced or deleted,
 * and each letter by which the other is longer is inserted.
 */
export function leastDistance(one: number, other: number): number {
  const longer = (other >>> LETTER_BITS) - (one >>> LETTER_BITS);
  const own = countBits(one & ~other & LETTERS) + atLeastZero(longer);
  const theirs = countBits(other & ~one & LETTERS) + atLeastZero(-longer | 0);
  return own + atLeastZero(theirs - own);
}

/** `Math.max` would branch, in the hottest loop and with no pattern for the processor to learn. */
function atLeastZero(value: number): number {
  return value & ~(value >> 31);
}

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
