import { baseLanguage } from '../languages/codes.ts';
import { profileOf } from '../languages/index.ts';
import { literally } from './literally.ts';

/** The order of a language's own alphabet. An unknown language gets Unicode's, never that of the computer's language. */
export function collatorFor(language: string, options?: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator(
      [language, baseLanguage(language), profileOf(language).sortsAs ?? 'en', 'en'],
      options,
    );
  } catch {
    return new Intl.Collator('en', options);
  }
}

/** The order of a dictionary's headwords. */
export interface WordOrder {
  readonly compare: (a: string, b: string) => number;
  /** The letter of the dictionary's own alphabet under which a word stands, if it has one. */
  readonly initial: (word: string) => string | undefined;
}

/** Ranks below this are for the space and the digits, which come before every letter. */
const FIRST_RANK = 0x100;

/**
 * The order of a dictionary's own alphabet, or without one that of its language. `alphabet` lists the letters with
 * spaces between them, digraphs included, and joins with `/` those that count as one: `a/á b c ch d`. A word is cut
 * into the longest letters. Case, punctuation and accents that the alphabet lacks only break ties, and letters that it
 * lacks come last.
 */
export function wordOrder(language: string, alphabet = '', options?: Intl.CollatorOptions): WordOrder {
  const { compare } = collatorFor(language, options);
  const capitals = Object.entries(profileOf(language).capitals ?? {});
  const small = (text: string): string =>
    capitals
      .reduce((rest, [letter, capital]) => rest.replaceAll(capital, letter), text.normalize('NFC'))
      .toLowerCase()
      .replace(/[’ʼ]/g, "'")
      .normalize('NFD');
  const letters = alphabet
    .split(/[\s,]+/)
    .flatMap((group) => (/[^/]/.test(group) ? [group.split('/').filter(Boolean)] : []));
  if (letters.length === 0) return { compare, initial: () => undefined };

  const ranks = new Map(
    letters.flatMap((forms, rank) => forms.map((form) => [small(form), rank] as const)).reverse(),
  );
  const longestFirst = [...ranks.keys()].sort((a, b) => b.length - a.length).map(literally);
  const unit = new RegExp(`${longestFirst.join('|')}|[\\p{L}\\p{N} ]`, 'gu');
  const afterLetters = String.fromCharCode(FIRST_RANK + letters.length);
  const keys = new Map<string, string>();
  const weigh = (letter: string): string => {
    const rank = ranks.get(letter);
    if (rank !== undefined) return String.fromCharCode(FIRST_RANK + rank);
    return /[ \d]/.test(letter) ? letter : afterLetters + letter;
  };
  const keyOf = (word: string): string => {
    let key = keys.get(word);
    if (key === undefined) keys.set(word, (key = (small(word).match(unit) ?? []).map(weigh).join('').trim()));
    return key;
  };
  return {
    compare(a, b) {
      const [first, second] = [keyOf(a), keyOf(b)];
      return first === second ? compare(a, b) : first < second ? -1 : 1;
    },
    initial: (word) => letters[keyOf(word).charCodeAt(0) - FIRST_RANK]?.[0],
  };
}
