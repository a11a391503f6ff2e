/**
 * Writes an XML dictionary. An imported file is parsed again and each of its entries is compared with the article
 * of the same id: only what differs is changed. A new file is the same work on a document with no records.
 */
import type { Article, Dictionary } from '../../../engines/dictionary/model.ts';
import { XmlDocument, type XmlRecord } from '../../bytes/xml-records.ts';
import { assignIds, fromXmlName, IdPool, idsInRecords, wordId } from '../ids.ts';
import type { WriteOptions } from '../model.ts';
import type { Entry, Ids, Place, XmlFormat } from './binding.ts';
import { same } from './fields.ts';
import { bindDocument, readEntries, vocabularyOf } from './read-kept.ts';
import { applyReversed } from './reversed.ts';
import { plainText, tidyDictionary } from './tidy.ts';

/** `blank` gives the text of a new file for a dictionary, without its entries. */
export function writeKept(
  format: XmlFormat,
  given: Dictionary,
  { original, onlyChanged }: WriteOptions,
  blank: (dictionary: Dictionary) => string,
): string {
  const dictionary = tidyDictionary(given);
  const kept = original?.format === format.id ? original : undefined;
  const { document, idsOf } = kept
    ? XmlDocument.join(kept, vocabularyOf(format))
    : { document: new XmlDocument('', blank(dictionary), format.vocabulary), idsOf: () => [] };
  const ids = new FileIds(document.text, (name) => format.senseId?.(name, context.direction) ?? name);
  const { binding, context, isReversed } = bindDocument(
    format,
    document,
    kept?.languages ?? dictionary,
    ids,
    !!kept,
  );
  const { places } = binding;
  const read = readEntries(places);
  const old = isReversed ? read : withStoredIds(read, places, idsOf);
  const articles = isReversed ? applyReversed(old, dictionary.articles) : dictionary.articles;

  const unclaimed = new Map(old.map(({ id }, index) => [id, index]));
  const claim = ({ id }: Entry): number | undefined => {
    const index = unclaimed.get(id);
    unclaimed.delete(id);
    return index;
  };
  const whole = articles.map((entry) => ({ entry, index: claim(entry) }));
  ids.name(whole.filter(({ index }) => index === undefined));
  const all = format.nestsEntries ? whole : unnest(whole, claim, ids);
  ids.learnHeadwords(all.map(({ entry }) => entry));

  document.keepsTrees = true;
  // Entries may share elements, so all are read before any is changed.
  const edits = all
    .filter(({ entry, index }) => index !== undefined && !same(entry, old[index]))
    .map(({ entry, index }) => ({ entry, place: places[index!]!, view: places[index!]!.view() }));
  for (const { entry, view } of edits) view.set(entry);
  for (const { records } of edits.map(({ place }) => place)) {
    if (records.some(({ tree, isRemoved }) => tree?.edited || isRemoved || records.length > 1)) {
      for (const record of records) record.isChanged = true;
    }
  }
  for (const index of unclaimed.values()) places[index]!.remove();
  for (const { entry, index } of all) {
    if (index !== undefined) continue;
    binding.add(entry);
    document.settle();
  }
  binding.finish?.(idsInRecords(kept?.omitted ?? []));
  return document.write(!!kept && onlyChanged);
}

/** An entry to write, and the index of its place if the file has it. */
interface Pending {
  entry: Entry;
  readonly index: number | undefined;
}

/** An id that was made for a record at the import stays, whatever records have joined it since. */
function withStoredIds(
  entries: readonly Entry[],
  places: readonly Place[],
  idsOf: (record: XmlRecord) => readonly string[],
): Entry[] {
  const used = new Map<XmlRecord, number>();
  return entries.map((entry, index) => {
    const { records } = places[index]!;
    const id = idsOf(records[0]!)[used.get(records[0]!) ?? 0];
    for (const record of records) used.set(record, (used.get(record) ?? 0) + 1);
    return id === undefined || id === entry.id ? entry : { ...entry, id };
  });
}

/** Each article followed by its subentries, as entries that name it. */
function unnest(
  articles: readonly Pending[],
  claim: (entry: Entry) => number | undefined,
  ids: FileIds,
): Pending[] {
  return articles.flatMap((article) => {
    const { subentries, ...entry } = article.entry;
    if (!subentries) return article;
    const inner = subentries
      .map(({ kind, ...subentry }): Entry => ({ ...subentry, parent: { id: entry.id!, kind } }))
      .map((subentry) => ({ entry: subentry, index: claim(subentry) }));
    ids.name(inner.filter(({ index }) => index === undefined));
    return [{ ...article, entry }, ...inner];
  });
}

/** The ids that a document has, and those given to what is added to it. */
class FileIds implements Ids {
  readonly #pool = new IdPool();
  /** Taken for new entries and senses that are not written yet. */
  readonly #reserved = new Set<string>();
  readonly #senseId: (name: string) => string;
  #entries: readonly Article[] = [];
  #byHeadword: Map<string, Article[]> | undefined;

  constructor(text: string, senseId: (name: string) => string) {
    this.#senseId = senseId;
    for (const [, , value] of text.matchAll(/\s(?:xml:|gu)?id\s*=\s*(["'])(.*?)\1/g)) {
      const id = plainText(value!.replaceAll('&apos;', "'").replaceAll('&amp;', '&'));
      for (const spelling of [id, fromXmlName(id)]) if (!this.has(spelling)) this.#pool.take(spelling);
    }
  }

  /** Gives new entries and their senses their ids. */
  name(pending: readonly Pending[]): void {
    const given = assignIds(
      pending.map(({ entry }) => entry),
      this.#senseId,
      this.#pool,
    );
    for (const [index, { entry: id, senses: ids }] of given.entries()) {
      const { entry } = pending[index]!;
      for (const taken of [id, ...ids]) this.#reserved.add(taken);
      pending[index]!.entry = {
        ...entry,
        id,
        senses: entry.senses.map((sense, at) => ({ ...sense, id: ids[at] })),
      };
    }
  }

  learnHeadwords(entries: readonly Article[]): void {
    this.#entries = entries;
  }

  claim(given: string | undefined, base: string): string {
    if (given && this.#reserved.delete(given)) return given;
    return this.#pool.take(given && !this.has(given) ? given : this.#freeId(wordId(base, undefined)));
  }

  #freeId(name: string): string {
    let id = this.#senseId(name);
    for (let repeat = 2; this.has(id); repeat++) id = this.#senseId(`${name}-${repeat}`);
    return id;
  }

  has(id: string): boolean {
    return this.#pool.has(id);
  }

  targetOf({ targetId, headword }: { targetId?: string; headword: string }): string | undefined {
    if (targetId && this.has(targetId)) return targetId;
    const [only, other] =
      (this.#byHeadword ??= Map.groupBy(this.#entries, (entry) => entry.headword)).get(headword) ?? [];
    return only?.id && !other && this.has(only.id) ? only.id : undefined;
  }
}
