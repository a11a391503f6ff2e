import type { Alphabet, Letter } from '../alphabet.ts';
import { FLAG_BITS, type Literal, type LiteralSet } from '../literal.ts';

export function letterOf({ letters }: Alphabet, literal: Literal): Letter | undefined {
  return letters[(literal >> FLAG_BITS) - 1];
}

/** Whether a set has a literal's letter at all, whatever it asks of case, stress and syllable. */
export function hasLetter(set: LiteralSet, literal: Literal): boolean {
  return set[literal >> FLAG_BITS] !== 0;
}

export function lettersIn({ letters }: Alphabet, set: LiteralSet): string[] {
  return [...new Set(letters.filter((_, index) => set[index + 1] !== 0).map(({ text }) => text))];
}

/** A letter as it is written in a rule, where punctuation needs quotes. */
export function written(letter: string): string {
  return /^[\p{L}\p{M}\p{N}'’-]$/u.test(letter) ? letter : `"${letter.replace('"', '""')}"`;
}
