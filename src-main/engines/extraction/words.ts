import { baseLanguage } from '../text/language.ts';
import { tokenize, type Token } from '../text/tokens.ts';

const UNSPACED = new Set(['ja', 'km', 'lo', 'my', 'th', 'yue', 'zh']);

/** Particles that an apostrophe ties to a word without being part of it: `dog's`, `l'homme`. */
const CLITICS: Readonly<Record<string, RegExp>> = {
  en: /^()(.+)['’]s$/i,
  fr: /^((?:[cdjlmnst]|qu|lorsqu|puisqu)['’])(.+)$/i,
  it: /^((?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)['’])(.+)$/i,
  ca: /^([dlmnst]['’])(.+)$/i,
};

/** Cuts a text into the tokens that a dictionary of this language would list, with numbers and marks between. */
export function tokenizerFor(language: string): (text: string) => Token[] {
  const base = baseLanguage(language);
  if (UNSPACED.has(base)) {
    const segmenter = new Intl.Segmenter(base, { granularity: 'word' });
    return (text) => segment(text, segmenter);
  }
  if (!Object.hasOwn(CLITICS, base)) return tokenize;
  return (text) =>
    /['’]/.test(text) ? tokenize(text).map((token) => strip(token, CLITICS[base]!)) : tokenize(text);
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
