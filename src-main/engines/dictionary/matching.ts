/** Pairs the articles of two versions of a dictionary, and the senses of two versions of an article. */
import { contentOf } from './articles.ts';
import { gist } from './editing.ts';
import type { Article, Sense } from './model.ts';
import { unpointed } from './texts.ts';

/** A way to pair: items with the same key belong together. An item with no key is left for the next way. */
export type KeyOf<Item> = (item: Item) => string | false | undefined;

/** For each of `items`, the index of its counterpart in `others`, if any. Items with one key are paired in order. */
export function pairUp<Item>(
  items: readonly Item[],
  others: readonly Item[],
  ways: readonly KeyOf<Item>[],
): (number | undefined)[] {
  const found: (number | undefined)[] = items.map(() => undefined);
  const free = new Set(others.keys());
  let waiting = [...items.keys()];
  for (const keyOf of ways) {
    if (waiting.length === 0 || free.size === 0) break;
    const byKey = Map.groupBy(free, (index) => keyOf(others[index]!));
    waiting = waiting.filter((index) => {
      const key = keyOf(items[index]!);
      const other = key ? byKey.get(key)?.shift() : undefined;
      if (other === undefined) return true;
      found[index] = other;
      return !free.delete(other);
    });
  }
  return found;
}

/** An id that no other dictionary can have by chance. Two files may both number their entries from 1. */
export function uniqueId({ id = '' }: { id?: string }): string | undefined {
  return /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i.exec(id)?.[0].toLowerCase();
}

/** An article's id with its headword, unless the id is made of the headword, as a reader makes one where a file has none. */
export function givenId({ id, headword, partOfSpeech }: Article): string | undefined {
  const rest =
    id &&
    unpointed(id)
      .replaceAll('_', ' ')
      .replace(unpointed(headword).replaceAll('_', ' '), '')
      .replace(`-${partOfSpeech}`, '');
  return rest === undefined || /^(\W[\da-f]{1,6})*$/.test(rest) ? undefined : `${id}\t${headword}`;
}

/**
 * Pairs the articles of two copies of one file. Content counts before an id that is not unique, since a reader makes
 * such ids from headwords and numbers the homographs as they come. `keepsIds` is false where a writer made new ids.
 */
export function pairArticles(
  articles: readonly Article[],
  others: readonly Article[],
  keepsIds = true,
): (number | undefined)[] {
  // A colleague's spreadsheet may have lost its column of ids.
  const mayLoosen = !articles.some(uniqueId) || !others.some(uniqueId);
  const loose = (keyOf: KeyOf<Article>): KeyOf<Article> =>
    mayLoosen || !keepsIds ? keyOf : (article) => !uniqueId(article) && keyOf(article);
  return pairUp(articles, others, [
    uniqueId,
    (article) => `${article.id}\t${contentOf(article)}`,
    loose(contentOf),
    loose(gist),
    ({ id }) => id,
    loose(({ headword, homograph, partOfSpeech }) => [headword, homograph, partOfSpeech].join('\t')),
    loose(({ headword }) => headword),
  ]);
}

const SAME_MEANING: readonly KeyOf<Sense>[] = [
  (sense) => `.${contentOf(sense)}`,
  ({ id }) => id,
  ({ translations }) => translations[0]?.text,
  ({ translations }) => translations.at(-1)?.text,
  ({ definition }) => definition,
];

/** Senses that nothing else pairs are paired in order, unless their own ids say that they are different ones. */
export function pairSenses(
  senses: readonly Sense[],
  others: readonly Sense[],
  keepsIds: boolean,
): (number | undefined)[] {
  const bothHaveIds = keepsIds && senses.some(uniqueId) && others.some(uniqueId);
  return pairUp(senses, others, [
    uniqueId,
    ...SAME_MEANING,
    (sense) => !(bothHaveIds && uniqueId(sense)) && 'any',
  ]);
}

export function pairSubentries(
  subentries: readonly Article[],
  others: readonly Article[],
): (number | undefined)[] {
  return pairUp(subentries, others, [uniqueId, ({ headword }) => headword, ({ id }) => id]);
}

/** An article under the ids by which a file knows it, its senses and its subentries. `record` is what was read there. */
export function withIdsOf<Entry extends Article>(article: Entry, record: Article): Entry {
  // A sense with an id that the record lacks is new, unless the two have their ids from different sources.
  const isForeign = article.id !== record.id;
  const senses = pairUp(article.senses, record.senses, [
    uniqueId,
    ...(isForeign ? [] : [({ id }: Sense) => id]),
    ...SAME_MEANING,
    () => isForeign && 'any',
  ]);
  const subentries = pairSubentries(article.subentries ?? [], record.subentries ?? []);
  return {
    ...article,
    id: record.id,
    senses: article.senses.map((sense, at) =>
      senses[at] === undefined ? sense : { ...sense, id: record.senses[senses[at]]!.id },
    ),
    subentries: article.subentries?.map((one, at) =>
      subentries[at] === undefined ? one : withIdsOf(one, record.subentries![subentries[at]]!),
    ),
  };
}
