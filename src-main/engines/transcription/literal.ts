/**
 * A literal is a number: its letter's place in the alphabet, counted from 1, times eight, plus three flags.
 * The numbers below eight belong to no letter and stand for the edges of a word.
 */
export type Literal = number;

export const UPPER = 1;
export const STRESSED = 2;
export const OPEN = 4;
export const FLAG_BITS = 3;

/** A character outside the alphabet, or a place outside the name. Seen from a word, it is that word's edge. */
export const FOREIGN: Literal = 0;
export const BEGIN: Literal = 1;
export const END: Literal = 2;

/** These never stand in a name's literals: in a set, they ask which character a `FOREIGN` one is. */
export const SPACE: Literal = 3;
export const HYPHEN: Literal = 4;
export const DOT: Literal = 5;
export const APOSTROPHE: Literal = 6;
/** The start or the end of the whole name. */
export const NAME_EDGE: Literal = 7;

const SEPARATORS = (1 << SPACE) | (1 << HYPHEN) | (1 << DOT) | (1 << APOSTROPHE);

export function separatorOf(character: string): Literal | undefined {
  if (/\s/.test(character)) return SPACE;
  if (/[-‐‑–]/.test(character)) return HYPHEN;
  if (/['’ʼ‘]/.test(character)) return APOSTROPHE;
  return character === '.' ? DOT : undefined;
}

export function hasSeparators(set: LiteralSet): boolean {
  return (set[0]! & SEPARATORS) !== 0;
}

/** One byte a letter, the edges' byte first; one bit for each of the eight combinations of flags. */
export type LiteralSet = Readonly<Uint8Array>;

export const ANY_FLAGS = 0xff;

export function literalAt(literals: readonly Literal[], at: number): Literal {
  return at >= 0 && at < literals.length ? literals[at]! : FOREIGN;
}

export function has(set: LiteralSet, literal: Literal): boolean {
  return ((set[literal >> FLAG_BITS]! >> (literal & 7)) & 1) === 1;
}

/** The byte of a letter whose flag must be on, or off. */
export function withFlag(flag: number, on: boolean): number {
  let byte = 0;
  for (let flags = 0; flags < 8; flags++) if (Boolean(flags & flag) === on) byte |= 1 << flags;
  return byte;
}

export function union(a: LiteralSet, b: LiteralSet): LiteralSet {
  return a.map((byte, index) => byte | b[index]!);
}

export function intersection(a: LiteralSet, b: LiteralSet): LiteralSet {
  return a.map((byte, index) => byte & b[index]!);
}

export function difference(a: LiteralSet, b: LiteralSet): LiteralSet {
  return a.map((byte, index) => byte & ~b[index]!);
}

export function hasLetters(set: LiteralSet): boolean {
  return set.some((byte, index) => index > 0 && byte !== 0);
}
