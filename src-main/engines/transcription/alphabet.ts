import { FLAG_BITS, FOREIGN, UPPER, type Literal, type LiteralSet } from './literal.ts';

export interface Letter {
  /** One code point. */
  readonly text: string;
  /** What patterns call it: the letter itself, unless it is declared `as` another. */
  readonly symbol: string;
  readonly features: ReadonlyMap<string, string>;
}

export interface Alphabet {
  /** The letters as declared, then each of them again for every sound that it can have. */
  readonly letters: readonly Letter[];
  /** By code point, for the letters as declared. */
  readonly literals: ReadonlyMap<number, Literal>;
}

export function isCapital(letter: string): boolean {
  return letter !== letter.toLowerCase();
}

/** The letter at this index, with no flags. */
export function plainLiteral(index: number): Literal {
  return (index + 1) << FLAG_BITS;
}

export function makeAlphabet(letters: readonly Letter[]): Alphabet {
  const literals = new Map<number, Literal>();
  letters.forEach(({ text }, index) => {
    const codePoint = text.codePointAt(0)!;
    if (!literals.has(codePoint))
      literals.set(codePoint, plainLiteral(index) | (isCapital(text) ? UPPER : 0));
  });
  return { letters, literals };
}

export function literalOf({ literals }: Alphabet, codePoint: number): Literal {
  const declared = literals.get(codePoint);
  if (declared !== undefined) return declared;
  // Spaces and punctuation before the letters of ASCII have no small form.
  if (codePoint < 0x41) return FOREIGN;
  const character = String.fromCodePoint(codePoint);
  // Going down from the capital finds ẞ and ǅ, which no small letter leads up to.
  const small = character.toLowerCase();
  const literal = small.length === character.length ? literals.get(small.codePointAt(0)!) : undefined;
  return literal === undefined ? FOREIGN : literal | UPPER;
}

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
