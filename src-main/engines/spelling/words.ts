import { withoutStressMarks } from '../text/fold.ts';
import type { Span } from '../text/span.ts';
import { forEachWord, type WordOptions } from '../text/words.ts';

/** `B52` and `file_name` are taken whole, so that no piece of them is checked. */
const CHECKED: WordOptions = { digits: true, underscores: true, unspaced: 'skipped' };

/** Links, mail addresses, and the names of sites and files. `т.е.` and `end.Next` are none of these. */
const ADDRESS = /:\/\/|\bwww\.|[\p{L}\p{N}]@|@[\p{L}\p{N}]|[a-z\d]{2}\.[a-z]{2,4}(?![\p{L}\p{N}])|\p{L}\.рф/u;

const ROMAN_NUMERAL = /^(?=.)M{0,3}(C[MD]|D?C{0,3})(X[CL]|L?X{0,3})(I[XV]|V?I{0,3})(-\p{L}{1,3})?$/u;

/** The words of running text that a spelling checker looks at: none in an address, and none with digits unless asked. */
export function wordsToCheck(text: string, { digits = false } = {}): Span[] {
  const words: Span[] = [];
  for (const { 0: stretch, index: offset } of text.matchAll(/[^\s—–«»“”"<>]+/g)) {
    if (ADDRESS.test(stretch)) continue;
    forEachWord(stretch, CHECKED, (start, end) => {
      const word = stretch.slice(start, end);
      if (/\p{L}/u.test(word) && !(digits ? /_/ : /[\p{N}_]/u).test(word) && !ROMAN_NUMERAL.test(word))
        words.push({ start: offset + start, end: offset + end });
    });
  }
  return words;
}

/** A word as dictionaries spell it: composed, with plain hyphens and apostrophes, and without Cyrillic stress marks. */
export function plainSpelling(word: string): string {
  if (!/[^!-~а-яА-Я]/.test(word)) return word;
  return withoutStressMarks(word.trim().normalize('NFC'))
    .replace(/[‐‑]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ');
}

/** A word between the punctuation marks that came with it. */
export function withoutMarks(text: string): [before: string, word: string, after: string] {
  const start = text.search(/[\p{L}\p{N}]/u);
  if (start < 0) return [text, '', ''];
  let end = text.length;
  while (/[\p{P}\p{S}\s]/u.test(text[end - 1]!)) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
