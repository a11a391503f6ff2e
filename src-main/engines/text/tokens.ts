import { baseLanguage } from '../languages/codes.ts';
import { profileOf } from '../languages/index.ts';
import type { Span } from './span.ts';
import { forEachWord } from './words.ts';

export interface Token extends Span {
  readonly text: string;
  readonly kind: 'word' | 'number' | 'mark';
}

const NUMBER_OR_MARK = /(\p{Nd}+(?:[.,:]\p{Nd}+)*)|[^\s\p{Cf}]/gu;

/** Words, numbers and single marks, with their offsets, whatever the language. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let done = 0;
  const addUpTo = (end: number): void => {
    if (end === done) return;
    const gap = text.slice(done, end);
    for (let match = NUMBER_OR_MARK.exec(gap); match; match = NUMBER_OR_MARK.exec(gap)) {
      const kind = match[1] ? 'number' : 'mark';
      tokens.push({ text: match[0], kind, start: done + match.index, end: done + NUMBER_OR_MARK.lastIndex });
    }
  };
  forEachWord(text, {}, (start, end) => {
    addUpTo(start);
    tokens.push({ text: text.slice(start, end), kind: 'word', start, end });
    done = end;
  });
  addUpTo(text.length);
  return tokens;
}

/** `U.S.` is one word. */
const INITIALS = /^(\p{P}*)((?:\p{L}\.){2,})\p{P}*$/u;

/** Returns a tokenizer that divides a text into the words that a dictionary of this language would list, with numbers and marks between. */
export function tokenizerFor(language: string): (text: string) => Token[] {
  const { spacing, clitics } = profileOf(language);
  if (spacing === 'none') {
    const segmenter = new Intl.Segmenter(baseLanguage(language), { granularity: 'word' });
    return (text) => segment(text, segmenter);
  }
  return (text) => {
    const [, before, initials] = INITIALS.exec(text) ?? [];
    if (initials) {
      const [start, end] = [before!.length, before!.length + initials.length];
      const mark = (from: number, to: number): Token[] =>
        from < to ? [{ text: text.slice(from, to), kind: 'mark', start: from, end: to }] : [];
      return [...mark(0, start), { text: initials, kind: 'word', start, end }, ...mark(end, text.length)];
    }
    return clitics && /['’-]/.test(text)
      ? tokenize(text).flatMap((token) => strip(token, clitics))
      : tokenize(text);
  };
}

function segment(text: string, segmenter: Intl.Segmenter): Token[] {
  return Array.from(segmenter.segment(text), ({ segment: part, index }): Token => {
    const kind = /\p{L}/u.test(part) ? 'word' : /\p{Nd}/u.test(part) ? 'number' : 'mark';
    return { text: part, kind, start: index, end: index + part.length };
  }).filter((token) => token.text.trim());
}

function strip(token: Token, clitic: RegExp): Token[] {
  const match = clitic.exec(token.text);
  if (!match) return [token];
  const [start, text] = [token.start + match[1]!.length, match[2]!];
  const word = { text, kind: token.kind, start, end: start + text.length };
  const last = match[3];
  return [
    ...(match[1] ? [{ ...token, text: match[1], end: start }] : []),
    word,
    ...(last ? [{ ...token, text: last, start: token.end - last.length }] : []),
  ];
}
