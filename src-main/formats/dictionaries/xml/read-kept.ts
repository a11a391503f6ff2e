/** Reads an XML dictionary through its format's binding, and keeps its records for write-kept.ts. */
import type { Article, Subentry } from '../../../engines/dictionary/model.ts';
import { XmlDocument, type Vocabulary, type XmlRecord } from '../../bytes/xml-records.ts';
import { IdPool, wordId } from '../ids.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import type { Binding, Context, Entry, Ids, Place, XmlFormat } from './binding.ts';
import { Omissions } from './omissions.ts';
import { titleOr } from './records.ts';
import { reverseArticles } from './reversed.ts';
import { tidyArticle } from './tidy.ts';

/** Reading makes no elements. */
const NO_IDS: Ids = { claim: (_, base) => base, has: () => false, targetOf: () => undefined };

/** A dictionary's records are gone through several times, so the trees of some 200,000 entries are kept. */
export function vocabularyOf(format: XmlFormat): Vocabulary {
  return { ...format.vocabulary, longestKeptAsTrees: 120_000_000 };
}

export function readKept(
  format: XmlFormat,
  file: string,
  text: string,
  options: ReadOptions,
): ReadDictionary {
  const document = new XmlDocument(file, text, vocabularyOf(format));
  const { binding, context, isReversed } = bindDocument(format, document, options, NO_IDS, true);
  const entries = readEntries(binding.places);
  const own = nest(entries);
  const reversed = isReversed ? reverseArticles(entries) : undefined;

  const ids = new Map<XmlRecord, string[]>();
  for (const [index, { records }] of binding.places.entries()) {
    const shown = reversed ? reversed.idsFrom(entries[index]!) : [entries[index]!.id!];
    for (const record of records) ids.set(record, [...(ids.get(record) ?? []), ...shown]);
  }
  const { from, to } = context.direction;
  const languages = reversed ? { from: to, to: from } : { from, to };
  return {
    dictionary: { title: titleOr(file, binding.title), ...languages, articles: reversed?.articles ?? own },
    skipped: [...context.omissions.messages(), ...(reversed ? [{ id: 'skipped.reversed' } as const] : [])],
    original: {
      format: format.id,
      name: file,
      ...(isReversed && { isReversed }),
      languages,
      ...document.cut((record) => ({
        ids: ids.get(record) ?? [],
        ...(binding.supports?.(record) && { isSupporting: true }),
      })),
      companions: [],
    },
  };
}

/** A document bound in the direction asked for, or in the opposite one if it has only that. */
export function bindDocument(
  format: XmlFormat,
  document: XmlDocument,
  options: ReadOptions,
  ids: Ids,
  isImported: boolean,
): { binding: Binding; context: Context; isReversed: boolean } {
  const { languages, bind } = format.survey(document);
  const { from, to } = options;
  const isReversed =
    format.isOneWay && !!from && !!to && !languages.translates(from, to) && languages.translates(to, from);
  const direction = languages.choose(document.file, isReversed ? { from: to, to: from } : options);
  const context = { document, direction, omissions: new Omissions(), ids, isImported };
  return { binding: bind(context), context, isReversed };
}

/** The entry at each place, with a unique id. One that the file lacks or repeats is made of the headword. */
export function readEntries(places: readonly Place[]): Entry[] {
  const pool = new IdPool();
  const entries = places.map((place) => {
    const { value } = place.view();
    return value.parent ? { ...tidyArticle(value), parent: value.parent } : tidyArticle(value);
  });
  const given = entries.map(({ id }) => id && !pool.has(id) && pool.take(id));
  return entries.map((entry, index) =>
    given[index]
      ? entry
      : { ...entry, id: pool.take(entry.id ?? wordId(entry.headword, entry.partOfSpeech)) },
  );
}

/** Moves each entry that names a parent into it. */
function nest(entries: readonly Entry[]): Article[] {
  const inner = Map.groupBy(entries, ({ parent }) => parent?.id);
  return (inner.get(undefined) ?? []).map((article) => {
    const subentries = inner
      .get(article.id)
      ?.map(({ parent, ...entry }): Subentry => ({ ...entry, kind: parent!.kind }));
    return subentries ? { ...article, subentries } : article;
  });
}
