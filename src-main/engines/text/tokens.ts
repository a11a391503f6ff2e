import type { Span } from './span.ts';

export interface Token extends Span {
  readonly text: string;
  readonly kind: 'word' | 'number' | 'mark';
}

/** The scripts in which each character counts as a word, as a class for a regular expression. */
export const UNSPACED = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]`;
const LETTER = String.raw`[[\p{L}\p{M}\u00ad]--${UNSPACED}]`;
const TOKEN = new RegExp(
  String.raw`(${UNSPACED}|${LETTER}+(?:['’\-‐]${LETTER}+)*)|(\p{Nd}+(?:[.,:]\p{Nd}+)*)|[^\s\p{Cf}]`,
  'gv',
);

/**
 * Words, numbers and single marks, with their offsets. A word keeps its inner hyphens and apostrophes;
 * in Chinese and Japanese each character is a word.
 */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const kind = match[1] ? 'word' : match[2] ? 'number' : 'mark';
    tokens.push({ text: match[0], kind, start: match.index, end: TOKEN.lastIndex });
  }
  return tokens;
}
