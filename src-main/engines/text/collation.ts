/**
 * Alphabetical order. `Intl` serves the languages that every Chromium knows. Electron and browsers lack the rest, so
 * their profiles list their alphabets, and those are used everywhere, even where Node knows the language.
 */
import { baseLanguage, scriptOf } from '../languages/codes.ts';
import { profileOf, type LanguageProfile } from '../languages/index.ts';
import { LetterOrder, type Letter, type Lettering } from './letter-order.ts';

export type OrderOptions = Pick<Intl.CollatorOptions, 'numeric' | 'sensitivity'>;

/** The order of a dictionary's headwords. */
export interface WordOrder {
  readonly compare: (a: string, b: string) => number;
  /** The letter under which a word stands, where the alphabet is a listed one and has that letter. */
  readonly initial: (word: string) => string | undefined;
}

const LIGATURES: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe' };

/** The order of a language's own alphabet. An unknown language gets Unicode's, never that of the computer's language. */
export function collatorFor(language: string, options?: OrderOptions): WordOrder {
  const profile = profileOf(language);
  const script = scriptOf(language);
  if (!profile.alphabets?.[script]) {
    const asked = profile.sortsAs ?? (profile.alphabets ? 'en' : language);
    return { compare: intlCollator(asked, options).compare, initial: () => undefined };
  }
  const letters = new LetterOrder(languageLettering(profile, script, options));
  const { compare } = intlCollator('en', {
    ...options,
    caseFirst: profile.hasCapitalsFirst ? 'upper' : 'false',
  });
  // Between words with the same letters, a dot on `i` no longer tells anything.
  const dotted = (word: string): string => word.replaceAll('ı', 'i').replaceAll('İ', 'I');
  if (options?.sensitivity === 'base') return orderOf(letters, () => 0);
  return orderOf(letters, (a, b) => letters.compare(a, b, true) || compare(dotted(a), dotted(b)));
}

/**
 * The order of a dictionary's own alphabet, or without one that of its language. `alphabet` lists the letters with
 * spaces between them, digraphs included, and joins with `/` those that count as one: `a/á b c ch d`. A word is cut
 * into the longest letters. Case, punctuation and accents that the alphabet lacks only break ties, and letters that it
 * lacks come last.
 */
export function wordOrder(language: string, alphabet = '', options?: OrderOptions): WordOrder {
  const usual = collatorFor(language, options);
  const letters = alphabet
    .split(/[\s,]+/)
    .map((group) => group.split('/').filter(Boolean))
    .flatMap((forms) => (forms[0] ? [{ forms, heading: forms[0] }] : []));
  if (letters.length === 0) return usual;

  const own = new LetterOrder({
    letters,
    toSmall: smallLettersOf(profileOf(language)),
    place: (character) =>
      /[ \d]/.test(character) ? 0 : /[\p{L}\p{N}]/u.test(character) ? letters.length : '',
    others: intlCollator('en', { ...options, sensitivity: 'base' }),
    skipsLeadingSpace: true,
  });
  return orderOf(own, usual.compare);
}

function orderOf(letters: LetterOrder, breakTie: WordOrder['compare']): WordOrder {
  return {
    compare: (a, b) => (a === b ? 0 : letters.compare(a, b) || breakTie(a, b)),
    initial: (word) => letters.initial(word),
  };
}

function intlCollator(language: string, options?: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator([language, baseLanguage(language), 'en'], options);
  } catch {
    return new Intl.Collator('en', options);
  }
}

function smallLettersOf({ capitals = {} }: LanguageProfile): Lettering['toSmall'] {
  const small = new Map(Object.entries(capitals).map(([letter, capital]) => [capital, letter]));
  if (small.has('İ')) small.set('I', 'ı');
  return (character) => small.get(character) ?? character.toLowerCase();
}

/**
 * A language's alphabets, that of `script` first. Signs and digits come before them, and other scripts after. Any
 * other character of their scripts keeps the place among the letters that it has in Unicode's order.
 */
function languageLettering(profile: LanguageProfile, script: string, options?: OrderOptions): Lettering {
  const others = intlCollator('en', { ...options, sensitivity: 'base' });
  const letters: Letter[] = [];
  const alphabets = Object.entries({ [script]: '', ...profile.alphabets }).map(([code, alphabet]) => {
    const start = letters.length;
    for (const group of alphabet.split(/\s+/)) {
      const members = group.split('<').map((letter) => letter.split('/'));
      letters.push(...members.map((forms) => ({ forms, heading: members[0]![0]! })));
    }
    const singles = letters.flatMap(({ forms: [text = ''] }, index) =>
      index >= start && text.length === 1 ? [{ text, index }] : [],
    );
    return { inScript: new RegExp(`\\p{Script=${code}}`, 'u'), singles, end: letters.length };
  });

  const place = (character: string): number | string => {
    const plain = LIGATURES[character.toLowerCase()] ?? character.normalize('NFKC');
    if (plain !== character) return plain;
    if (others.compare(character, '') === 0) return '';
    if (others.compare(character, 'a') < 0) return 0;
    const alphabet = alphabets.find(({ inScript }) => inScript.test(character));
    if (!alphabet) return letters.length;
    const same = alphabet.singles.find(({ text }) => others.compare(text, character) === 0);
    if (same) return same.text;
    const unmoved = longestRising(alphabet.singles, (a, b) => others.compare(a.text, b.text) < 0);
    return unmoved.find(({ text }) => others.compare(text, character) > 0)?.index ?? alphabet.end;
  };
  return { letters, respellings: profile.respellings, toSmall: smallLettersOf(profile), place, others };
}

/** The longest increasing subsequence. Of an alphabet, it is the letters that stand as in Unicode's order. */
function longestRising<Item>(items: readonly Item[], isBefore: (a: Item, b: Item) => boolean): Item[] {
  const best: Item[][] = [];
  for (const item of items) {
    const length = best.findLastIndex((run) => isBefore(run.at(-1)!, item)) + 1;
    if (!best[length] || isBefore(item, best[length].at(-1)!))
      best[length] = [...(best[length - 1] ?? []), item];
  }
  return best.at(-1) ?? [];
}
