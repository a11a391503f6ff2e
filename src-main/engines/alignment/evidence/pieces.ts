import type { Token } from '../../text/tokens.ts';

/** A part of a token. Its offsets are the sentence's; a number's or a mark's text is in normal form. */
export type Piece = Token;

/** Marks that do one job in different typographies, each group led by its normal form. */
const MARK_GROUPS = ['"\'«»„“”‘’‚‹›「」『』`', '-‐‑‒–—―−', '.。।۔։', ',、،', '?؟', ';؛', '([【', ')]】'];
const NORMAL_MARKS = new Map(MARK_GROUPS.flatMap((group) => Array.from(group, (mark) => [mark, group[0]!])));

export function normalMark(mark: string): string {
  const narrow = mark === '…' ? mark : mark.normalize('NFKC');
  return NORMAL_MARKS.get(narrow) ?? narrow;
}

/**
 * Cuts a word at its hyphens and apostrophes and a number at its separators, since languages place them
 * differently: `l'Everest` holds `Everest`, and `3.5` is `3,5`.
 */
export function piecesOf(token: Token): Piece[] {
  const { kind, text, start } = token;
  if (kind === 'mark') return [{ ...token, text: normalMark(text) }];
  if (kind === 'word' && !/['’\-‐]/.test(text)) return [token];
  return Array.from(text.matchAll(/[^'’\-‐.,:]+/g), ({ 0: part, index }) => ({
    kind,
    text: kind === 'number' ? normalNumber(part) : part,
    start: start + index,
    end: start + index + part.length,
  }));
}

function normalNumber(digits: string): string {
  return digits.replace(/[^0-9]/gu, digitValue).replace(/^0+(?=.)/, '');
}

/** Unicode keeps each script's digits in runs of ten, from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
