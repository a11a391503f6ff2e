import type { Languages } from '../../engines/languages/codes.ts';
import { collatorFor } from '../../engines/text/collation.ts';
import { fold } from '../../engines/text/fold.ts';
import { oneSlipPattern } from '../../engines/text/near-search.ts';
import type { Db } from '../database.ts';
import type { Touched } from '../history.ts';
import type { EntryFilter, EntryStatus, EntrySummary } from '../records.ts';
import { listEdited, type EditedRow } from './entries.ts';
import { listExtracted } from './extractions.ts';
import { glossaryTerms } from './glossaries.ts';
import { blank, isListed, isPhrase, searchText, type ListedEntry } from './listed-entry.ts';

interface Listing {
  readonly key: string;
  readonly shows: (entry: ListedEntry) => boolean;
  readonly entries: ListedEntry[];
  readonly isSearch: boolean;
  readonly isApproximate: boolean;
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
  readonly #counts = { open: 0, deferred: 0, accepted: 0, rejected: 0 };
  #filtered: Listing | undefined;
  #known: Set<string> | undefined;

  constructor(db: Db, languages: Languages) {
    this.#db = db;
    this.languages = languages;
    for (const row of listExtracted(db, languages)) this.#entries.set(row.headword, blank(row.headword, row));
    this.#counts.open = this.#entries.size;
    for (const row of listEdited(db, languages)) this.#overlay(row);
  }

  /** Any entry that has the key, listed or not. */
  get(key: string): Readonly<ListedEntry> | undefined {
    return this.#entries.get(key);
  }

  /** Every listed entry, in order of usefulness. */
  all(): readonly Readonly<ListedEntry>[] {
    return this.#inOrder('usefulness').filter(isListed);
  }

  filtered(filter: EntryFilter): readonly Readonly<ListedEntry>[] {
    return this.#listing(filter).entries;
  }

  /** Whether the search has no exact match, so that the list shows the entries within one typo of it. */
  isApproximate(filter: EntryFilter): boolean {
    return this.#listing(filter).isApproximate;
  }

  counts(): Record<EntryStatus, number> {
    return { ...this.#counts };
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
    const rows = listEdited(this.#db, this.languages, ids);
    const keys = [...ids.flatMap((id) => this.#keysByRow.get(id) ?? []), ...rows.map(([, key]) => key)];
    const known = [...new Set(keys.flatMap((key) => this.#entries.get(key) ?? []))];
    const was = known.map((entry) => ({ ...entry }));
    for (const id of ids) this.#keysByRow.delete(id);
    for (const entry of known) this.#change(entry, blank(entry.key, entry.extracted));
    for (const row of rows) this.#overlay(row);
    if (known.some((entry, at) => entry.headword !== was[at]!.headword)) {
      this.#sorted.delete('alphabet');
      this.#filtered = undefined;
    }
    if (known.length === 1) this.#patch(known[0]!, was[0]!);
    else if (known.length > 1) this.#filtered = undefined;
  }

  /** A review key changes one entry, which stays in the filtered list or leaves it. That needs no new pass. */
  #patch(entry: ListedEntry, was: ListedEntry): void {
    const listing = this.#filtered;
    if (!listing) return;
    const [before, now] = [listing.shows(was), listing.shows(entry)];
    if ((now && !before) || listing.isSearch) this.#filtered = undefined;
    else if (before && !now) listing.entries.splice(listing.entries.indexOf(entry), 1);
  }

  #listing(filter: EntryFilter): Listing {
    const key = JSON.stringify(filter);
    if (this.#filtered?.key === key) return this.#filtered;
    const {
      status,
      partOfSpeech,
      kind,
      onlyNew,
      score: [least, most],
    } = filter;
    const all = this.#inOrder(filter.order);
    const search = fold(filter.search.trim());
    const hasLetters = (entry: ListedEntry): boolean => searchText(entry).includes(search);
    const near =
      search && !all.some((entry) => isListed(entry) && hasLetters(entry)) && oneSlipPattern(search);
    const shows = (entry: ListedEntry): boolean => {
      if (!isListed(entry) || (status !== 'all' && entry.status !== status)) return false;
      // An entry that the editor wrote has no score, and counts as certain.
      const score = entry.extracted?.score ?? 1;
      if (score < least || score > most || (partOfSpeech && entry.partOfSpeech !== partOfSpeech))
        return false;
      if (
        (kind !== 'any' && isPhrase(entry, this.languages) !== (kind === 'phrase')) ||
        (onlyNew && !this.#isNew(entry))
      )
        return false;
      return near ? near.test(searchText(entry)) : !search || hasLetters(entry);
    };
    return (this.#filtered = {
      key,
      shows,
      entries: all.filter(shows),
      isSearch: search !== '',
      isApproximate: Boolean(near),
    });
  }

  #change(entry: ListedEntry, change: Partial<ListedEntry>): void {
    if (isListed(entry)) this.#counts[entry.status as EntryStatus]--;
    Object.assign(entry, change);
    if (isListed(entry)) this.#counts[entry.status as EntryStatus]++;
  }

  #overlay([id, key, status, headword, partOfSpeech, translations]: EditedRow): void {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = blank(key);
      this.#entries.set(key, entry);
      this.#sorted.clear();
      this.#filtered = undefined;
    }
    this.#keysByRow.set(id, key);
    this.#change(
      entry,
      headword === null
        ? { status }
        : { status, hasArticle: true, headword, partOfSpeech: partOfSpeech!, translations: translations! },
    );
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
