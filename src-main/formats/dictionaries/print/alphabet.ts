import type { Article } from '../../../engines/dictionary/model.ts';
import { profileOf } from '../../../engines/languages/index.ts';
import { collatorFor, wordOrder, type WordOrder } from '../../../engines/text/collation.ts';

/** Unicode's order puts it after every other. */
const LAST_CHARACTER = '\uffff';

export interface Section {
  /** Empty for words that an alphabet does not divide: numbers, signs and Chinese characters. */
  readonly letter: string;
  /** An entry has its own number, or else one from 1 if it shares its headword. Any other has 0. */
  readonly entries: { readonly article: Article; readonly homograph: number }[];
}

/** The entries in the order of the dictionary's alphabet or the language's, under its letters. */
export function alphabetize(articles: readonly Article[], language: string, alphabet?: string): Section[] {
  const order = wordOrder(language, alphabet, { numeric: true });
  const { compare } = order;
  const letters = collatorFor(language, { sensitivity: 'base' });
  // A suffix such as `-ness` stands under its first letter.
  const sorted = Array.from(
    Map.groupBy(articles, ({ headword }) => headword),
    ([headword, group]) => ({
      headword,
      key: alphabet ? headword : headword.replace(/^[^\p{L}\p{N}]+/u, ''),
      group,
    }),
  ).sort((a, b) => compare(a.key, b.key) || compare(a.headword, b.headword));

  const sections: Section[] = [];
  for (const { key, group } of sorted) {
    const last = sections.at(-1);
    const own = order.initial(key);
    const letter = own
      ? own.replace(/^./u, (first) => capital(first, language))
      : initial(key.replace(/^[^\p{L}\p{N}]+/u, ''), alphabet ? '' : (last?.letter ?? ''), letters, language);
    const isNew = alphabet ? last?.letter !== letter : !last || letters.compare(last.letter, letter) !== 0;
    if (isNew) sections.push({ letter, entries: [] });
    let highest = Math.max(0, ...group.map(({ homograph = 0 }) => homograph));
    const entries = group.map((article) => ({
      article,
      homograph: article.homograph ?? (group.length > 1 ? ++highest : 0),
    }));
    for (const entry of entries.sort((a, b) => a.homograph - b.homograph))
      sections.at(-1)!.entries.push(entry);
  }
  return sections;
}

function initial(word: string, previous: string, letters: WordOrder, language: string): string {
  // Thai and Lao write some vowels before the consonant that they follow.
  const [first = '', ...rest] = word.replace(/^\p{Logical_Order_Exception}(?=.)/u, '');
  if (!/[\p{L}--\p{Script=Han}]/v.test(first)) return '';
  const [bare = ''] = first.normalize('NFD');
  // `É` goes under `E` in French, while `Ä` in Swedish and `Й` in Russian are letters of their own.
  const isBare = letters.compare(bare, first) === 0 || /\p{Script=Hangul}/u.test(first);
  const letter = capital(isBare ? bare : first, language);
  // A digraph with a place of its own comes after all that its first letter begins: Czech `ch`, Hungarian `dzs`.
  let heading = letter;
  for (const next of rest.slice(0, 2)) {
    if (letters.compare(heading + next, heading + LAST_CHARACTER) <= 0) break;
    heading += next.toLowerCase();
  }
  // Danish `aa` continues `Å`.
  return letters.compare(heading, previous) >= 0 ? heading : previous;
}

/** Armenian `և` has no capital of its own, and Turkish `i` has a dotted one. */
function capital(letter: string, language: string): string {
  const upper = letter.toUpperCase();
  return profileOf(language).capitals?.[letter] ?? (upper.length > letter.length ? letter : upper);
}
