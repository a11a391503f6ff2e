import type { Article } from '../../../engines/dictionary/model.ts';
import { profileOf } from '../../../engines/languages/index.ts';
import { collatorFor } from '../../../engines/text/collation.ts';

export interface Section {
  /** Empty for words that an alphabet does not divide: numbers, signs and Chinese characters. */
  readonly letter: string;
  /** Entries with one headword are numbered from 1. Any other has 0. */
  readonly entries: { readonly article: Article; readonly homograph: number }[];
}

/** The entries in the order of the language's alphabet, under its letters. */
export function alphabetize(articles: readonly Article[], language: string): Section[] {
  const { compare } = collatorFor(language, { numeric: true });
  const letters = collatorFor(language, { sensitivity: 'base' });
  // A suffix such as `-ness` stands under its first letter.
  const sorted = Array.from(
    Map.groupBy(articles, ({ headword }) => headword),
    ([headword, group]) => ({ headword, key: headword.replace(/^[^\p{L}\p{N}]+/u, ''), group }),
  ).sort((a, b) => compare(a.key, b.key) || compare(a.headword, b.headword));

  const sections: Section[] = [];
  for (const { key, group } of sorted) {
    const last = sections.at(-1);
    const letter = initial(key, last?.letter ?? '', letters, language);
    if (!last || letters.compare(last.letter, letter) !== 0) sections.push({ letter, entries: [] });
    group.forEach((article, index) =>
      sections.at(-1)!.entries.push({ article, homograph: group.length > 1 ? index + 1 : 0 }),
    );
  }
  return sections;
}

function initial(word: string, previous: string, letters: Intl.Collator, language: string): string {
  const [first = '', second = ''] = word;
  if (!/[\p{L}--\p{Script=Han}]/v.test(first)) return '';
  const [bare = ''] = first.normalize('NFD');
  // `É` goes under `E` in French, while `Ä` in Swedish and `Й` in Russian are letters of their own.
  const isBare = letters.compare(bare, first) === 0 || /\p{Script=Hangul}/u.test(first);
  const letter = capital(isBare ? bare : first, language);
  if (letters.compare(letter, previous) >= 0) return letter;
  // A letter that comes out of turn opens a digraph with a place of its own, as Czech `ch` after `h`.
  return letters.compare(letter + second, previous) > 0 ? letter + second.toLowerCase() : previous;
}

/** `ß` has two letters for a capital, and Turkish `i` has a dotted one. */
function capital(letter: string, language: string): string {
  const [upper = letter] = letter.toUpperCase();
  return profileOf(language).capitals?.[letter] ?? upper;
}
