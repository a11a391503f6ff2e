import { baseLanguage } from '../../languages/codes.ts';
import { tokenize, type Token } from '../../text/tokens.ts';

const UNSPACED = new Set(['ja', 'km', 'lo', 'my', 'th', 'yue', 'zh']);

/** Particles that an apostrophe ties to a word without being part of it: `dog's`, `l'homme`. */
const CLITICS: Readonly<Record<string, RegExp>> = {
  en: /^()(.+)['’]s$/i,
  fr: /^((?:[cdjlmnst]|qu|lorsqu|puisqu)['’])(.+)$/i,
  it: /^((?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)['’])(.+)$/i,
  ca: /^([dlmnst]['’])(.+)$/i,
};

/** `U.S.` is one word. */
const INITIALS = /^(\p{P}*)((?:\p{L}\.){2,})\p{P}*$/u;

/** Cuts a text into the tokens that a dictionary of this language would list, with numbers and marks between. */
export function tokenizerFor(language: string): (text: string) => Token[] {
  const base = baseLanguage(language);
  if (UNSPACED.has(base)) {
    const segmenter = new Intl.Segmenter(base, { granularity: 'word' });
    return (text) => segment(text, segmenter);
  }
  const clitic = Object.hasOwn(CLITICS, base) ? CLITICS[base] : undefined;
  return (text) => {
    const [, before, initials] = INITIALS.exec(text) ?? [];
    if (initials) {
      const [start, end] = [before!.length, before!.length + initials.length];
      const mark = (from: number, to: number): Token[] =>
        from < to ? [{ text: text.slice(from, to), kind: 'mark', start: from, end: to }] : [];
      return [...mark(0, start), { text: initials, kind: 'word', start, end }, ...mark(end, text.length)];
    }
    return clitic && /['’]/.test(text) ? tokenize(text).map((token) => strip(token, clitic)) : tokenize(text);
  };
}

function segment(text: string, segmenter: Intl.Segmenter): Token[] {
  return Array.from(segmenter.segment(text), ({ segment: part, index }): Token => {
    const kind = /\p{L}/u.test(part) ? 'word' : /\p{Nd}/u.test(part) ? 'number' : 'mark';
    return { text: part, kind, start: index, end: index + part.length };
  }).filter((token) => token.text.trim());
}

function strip(token: Token, clitic: RegExp): Token {
  const match = clitic.exec(token.text);
  if (!match) return token;
  const [start, text] = [token.start + match[1]!.length, match[2]!];
  return { text, kind: token.kind, start, end: start + text.length };
}
