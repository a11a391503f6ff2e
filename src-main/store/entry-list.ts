import { collatorFor } from '../engines/text/collation.ts';
import { fold } from '../engines/text/fold.ts';
import type { Db } from './database.ts';
import { listEdited, type EditedRow } from './entries.ts';
import { listExtracted, type ExtractedRow } from './extractions.ts';
import { glossaryTerms } from './glossaries.ts';
import type { Touched } from './history.ts';
import type { EntryFilter, EntryState, EntryStatus, EntrySummary, Languages } from './records.ts';

/** What was extracted under a key, overlaid with what the editor made of it. */
export interface ListedEntry {
  readonly key: string;
  readonly extracted: ExtractedRow | undefined;
  status: EntryState['status'];
  hasArticle: boolean;
  headword: string;
  partOfSpeech: string;
  translations: string;
  /** Worked out when first needed. */
  searchText: string | undefined;
  isNew: boolean | undefined;
}

function blank(key: string, extracted?: ExtractedRow): ListedEntry {
  return {
    key,
    extracted,
    status: 'open',
    hasArticle: false,
    headword: key,
    partOfSpeech: extracted?.partOfSpeech ?? '',
    translations: extracted?.translation ?? '',
    searchText: undefined,
    isNew: undefined,
  };
}

/** A decision on a word that is no longer extracted is still listed; the mere trace of a withdrawn one is not. */
function isListed({ status, extracted, hasArticle }: ListedEntry): boolean {
  return status !== 'merged' && (status !== 'open' || hasArticle || extracted !== undefined);
}

function isPhrase({ extracted, hasArticle, headword, translations }: ListedEntry): boolean {
  return hasArticle || !extracted
    ? headword.includes(' ') || translations.split(';', 1)[0]!.includes(' ')
    : extracted.isPhrase;
}

/**
 * The lines of one dictionary's list, held in memory. SQLite has no collation for a language, and filtering
 * 200,000 small objects takes a few milliseconds.
 */
export class EntryList {
  readonly languages: Languages;
  readonly #db: Db;
  /** In order of usefulness. */
  readonly #entries = new Map<string, ListedEntry>();
  readonly #keysByRow = new Map<number, string>();
  readonly #sorted = new Map<EntryFilter['order'], ListedEntry[]>();
  #filtered: { filter: string; entries: ListedEntry[] } | undefined;
  #known: Set<string> | undefined;

  constructor(db: Db, languages: Languages) {
    this.#db = db;
    this.languages = languages;
    for (const row of listExtracted(db, languages)) this.#entries.set(row.headword, blank(row.headword, row));
    for (const row of listEdited(db, languages)) this.#overlay(row);
  }

  /** Any entry that has the key, listed or not. */
  get(key: string): Readonly<ListedEntry> | undefined {
    return this.#entries.get(key);
  }

  filtered(filter: EntryFilter): readonly Readonly<ListedEntry>[] {
    const key = JSON.stringify(filter);
    if (this.#filtered?.filter === key) return this.#filtered.entries;
    const {
      status,
      partOfSpeech,
      kind,
      onlyNew,
      score: [least, most],
    } = filter;
    const search = fold(filter.search.trim());
    const entries = this.#inOrder(filter.order).filter((entry) => {
      if (!isListed(entry) || (status !== 'all' && entry.status !== status)) return false;
      // An entry that the editor wrote has no score, and counts as certain.
      const score = entry.extracted?.score ?? 1;
      if (score < least || score > most || (partOfSpeech && entry.partOfSpeech !== partOfSpeech))
        return false;
      if ((kind !== 'any' && isPhrase(entry) !== (kind === 'phrase')) || (onlyNew && !this.#isNew(entry)))
        return false;
      return (
        !search || (entry.searchText ??= fold(`${entry.headword}\n${entry.translations}`)).includes(search)
      );
    });
    this.#filtered = { filter: key, entries };
    return entries;
  }

  counts(): Record<EntryStatus, number> {
    const counts = { open: 0, deferred: 0, accepted: 0, rejected: 0 };
    for (const entry of this.#inOrder('usefulness'))
      if (isListed(entry)) counts[entry.status as EntryStatus]++;
    return counts;
  }

  summary(entry: ListedEntry): EntrySummary {
    const { key, status, headword, partOfSpeech, translations, extracted } = entry;
    return {
      key,
      status: status as EntryStatus,
      headword,
      partOfSpeech,
      translations,
      frequency: extracted?.frequency ?? 0,
      isNew: this.#isNew(entry),
    };
  }

  refresh(touched: Touched): void {
    if (touched.has('glossaries')) {
      this.#known = this.#filtered = undefined;
      for (const entry of this.#entries.values()) entry.isNew = undefined;
    }
    const ids = touched.get('entries');
    if (!ids) return;
    this.#filtered = undefined;
    const headwords = new Map<ListedEntry, string>();
    for (const id of ids) {
      const entry = this.#entries.get(this.#keysByRow.get(id) ?? '');
      this.#keysByRow.delete(id);
      if (!entry) continue;
      headwords.set(entry, entry.headword);
      Object.assign(entry, blank(entry.key, entry.extracted));
    }
    for (const row of listEdited(this.#db, this.languages, ids)) this.#overlay(row, headwords);
    if (headwords.entries().some(([entry, was]) => entry.headword !== was)) this.#sorted.delete('alphabet');
  }

  #overlay(
    [id, key, status, headword, partOfSpeech, translations]: EditedRow,
    headwords?: Map<ListedEntry, string>,
  ): void {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = blank(key);
      this.#entries.set(key, entry);
      this.#sorted.clear();
    }
    if (headwords && !headwords.has(entry)) headwords.set(entry, entry.headword);
    this.#keysByRow.set(id, key);
    entry.status = status;
    if (headword === null) return;
    Object.assign(entry, {
      hasArticle: true,
      headword,
      partOfSpeech,
      translations,
      searchText: undefined,
      isNew: undefined,
    });
  }

  #inOrder(order: EntryFilter['order']): ListedEntry[] {
    let sorted = this.#sorted.get(order);
    if (sorted) return sorted;
    sorted = [...this.#entries.values()];
    if (order === 'alphabet') {
      const { compare } = collatorFor(this.languages.from);
      sorted.sort((a, b) => compare(a.headword, b.headword));
    } else if (order !== 'usefulness') {
      sorted.sort((a, b) => (b.extracted?.[order] ?? 0) - (a.extracted?.[order] ?? 0));
    }
    this.#sorted.set(order, sorted);
    return sorted;
  }

  #isNew(entry: ListedEntry): boolean {
    this.#known ??= new Set(glossaryTerms(this.#db, this.languages).map(({ source }) => fold(source)));
    return (entry.isNew ??= this.#known.size > 0 && !this.#known.has(fold(entry.headword)));
  }
}
