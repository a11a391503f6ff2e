import { lackingTranslations } from '../../engines/dictionary/recognition.ts';
import { searchKey } from '../../engines/dictionary/texts.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { oneSlipPattern } from '../../engines/text/near-search.ts';
import { stemmerFor, type Stemmer } from '../../engines/text/stem.ts';
import type { Db } from '../database.ts';
import type { Touched } from '../changes.ts';
import type { EntryFilter, EntryStatus, EntrySummary } from '../records.ts';
import type { Steps } from '../slices.ts';
import { AlphabeticalOrder } from './alphabetical-order.ts';
import { listEdited, listOtherTexts, readAllEdited, type EditedRow } from './entries.ts';
import { ExtractedLines } from './extracted-lines.ts';
import type { Evidence } from './extractions.ts';
import { KnownWords } from './known-words.ts';
import {
  blank,
  isDecided,
  isListed,
  isName,
  isOwn,
  isPhrase,
  isWeak,
  searchText,
  type ListedEntry,
} from './listed-entry.ts';

interface Listing {
  readonly key: string;
  readonly shows: (entry: ListedEntry) => boolean;
  readonly entries: ListedEntry[];
  readonly isSearch: boolean;
  /** Whether what the filter says of an entry depends on the user's own entries. */
  readonly comparesWords: boolean;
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
  readonly #alphabetical = new AlphabeticalOrder();
  readonly #counts = { open: 0, deferred: 0, accepted: 0, rejected: 0 };
  #filtered: Listing | undefined;
  readonly #known: KnownWords;
  readonly #lines: ExtractedLines;
  readonly #hasExtraction: boolean;
  #imported = 0;
  #names = 0;
  /** By key. They are read at the first search. */
  #otherTexts: Map<string, string> | undefined;
  readonly #lacking = new Map<string, { translations: string; evidence: string; lacking: string[] }>();
  #stem: Stemmer | undefined;

  static *read(db: Db, languages: Languages): Steps<EntryList> {
    const list = new EntryList(db, languages);
    yield* readAllEdited(db, languages, (row) => list.#overlay(row));
    list.#correct();
    return list;
  }

  private constructor(db: Db, languages: Languages) {
    this.#db = db;
    this.languages = languages;
    this.#lines = new ExtractedLines(db, languages);
    for (const row of this.#lines.rows) {
      this.#entries.set(row.key, blank(row.key, row));
      if (row.isName) this.#names++;
    }
    this.#counts.open = this.#entries.size;
    this.#hasExtraction = this.#entries.size > 0;
    this.#known = new KnownWords(db, languages, this.#entries);
  }

  /** Any entry that has the key, listed or not. */
  get(key: string): Readonly<ListedEntry> | undefined {
    return this.#entries.get(key);
  }

  /** The line of an extracted headword, whose key may be another. */
  extractedAs(headword: string): Readonly<ListedEntry> | undefined {
    const key = this.#lines.keyOf(headword);
    return key === undefined ? undefined : this.#entries.get(key);
  }

  /** The entries that a person has decided on or written, merged ones too. */
  decided(): Readonly<ListedEntry>[] {
    return this.#inOrder('usefulness').filter(isDecided);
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

  /** How many of the listed entries are proper names. */
  get names(): number {
    return this.#names;
  }

  summary(entry: ListedEntry): EntrySummary {
    const { key, status, headword, homograph, partOfSpeech, translations } = entry;
    const aspectPartner = entry.hasArticle ? undefined : entry.extracted?.aspectPartner;
    return {
      key,
      status: status as EntryStatus,
      headword,
      ...(homograph !== null && { homograph }),
      partOfSpeech,
      translations,
      frequency: this.evidenceOf(entry)?.extracted?.frequency ?? 0,
      isNew: this.#isNew(entry),
      ...(isName(entry) && { isName: true }),
      ...(isWeak(entry) && { isWeak: true }),
      ...(entry.extracted?.isGuess && !entry.hasArticle && { isGuess: true }),
      ...(aspectPartner && { aspectPartner }),
    };
  }

  /** The line that holds the candidates for an entry's word. */
  evidenceOf(entry: ListedEntry): Readonly<ListedEntry> | undefined {
    return this.#hasExtraction ? this.#known.evidenceOf(entry) : undefined;
  }

  /** The candidates and forms of an entry's word. */
  evidence(entry: ListedEntry): Evidence {
    return this.#lines.evidence(this.evidenceOf(entry)?.extracted);
  }

  /** Whether an entry's forms were corrected after the extraction, whose counts therefore only roughly hold. */
  awaitsExtraction({ key }: ListedEntry): boolean {
    return this.#lines.isCorrected(key);
  }

  /** The written and imported entries that already have an extracted word. */
  knownAs(entry: ListedEntry): readonly Readonly<ListedEntry>[] {
    return entry.extracted && !entry.isImported ? this.#known.ownEntries(entry) : [];
  }

  /** The translations that the texts attest and a written or imported entry lacks. */
  lacking(entry: ListedEntry): readonly string[] {
    const evidence = isOwn(entry) ? this.evidenceOf(entry)?.key : undefined;
    if (evidence === undefined) return [];
    const { key } = entry;
    // What a homograph gives is not lacking.
    const all = [entry, ...this.#known.ownEntries(entry)].map((own) => own.translations).join('; ');
    const last = this.#lacking.get(key);
    if (last?.translations === all && last.evidence === evidence) return last.lacking;
    this.#stem ??= stemmerFor(this.languages.to);
    const lacking = lackingTranslations(all, this.evidence(entry).candidates, this.#stem);
    this.#lacking.set(key, { translations: all, evidence, lacking });
    return lacking;
  }

  /** The words whose lemmas `learn` should be told. There are none unless there is something to recognise. */
  takeUnlearned(): string[] {
    return this.#hasExtraction && this.#hasDictionaries() ? this.#known.takeUnlearned() : [];
  }

  learn(lemmas: Parameters<KnownWords['learn']>[0]): void {
    this.#known.learn(lemmas);
    if (this.#filtered?.comparesWords) this.#filtered = undefined;
  }

  forgetLemmas(): void {
    this.#known.forgetLemmas();
  }

  refresh(touched: Touched): void {
    if (touched.has('glossaries')) this.#known.forgetReferences();
    if (touched.has('morphologies')) this.#known.forgetLemmas();
    if (touched.has('dictionary_alphabets')) {
      this.#sorted.delete('alphabet');
      this.#alphabetical.forget();
    }
    if (touched.size > 1 || !touched.has('entries')) this.#filtered = undefined;
    if (touched.has('form_corrections')) this.#correct();
    const ids = touched.get('entries');
    if (!ids) return;
    const rows = listEdited(this.#db, this.languages, ids);
    const keys = [...ids.flatMap((id) => this.#keysByRow.get(id) ?? []), ...rows.map(([, key]) => key)];
    const known = [...new Set(keys.flatMap((key) => this.#entries.get(key) ?? []))];
    const was = known.map((entry) => ({ ...entry }));
    for (const id of ids) this.#keysByRow.delete(id);
    for (const entry of known) this.#change(entry, blank(entry.key, entry.extracted));
    for (const row of rows) this.#overlay(row);
    for (const key of keys) {
      this.#known.noteEdit(this.#entries.get(key)!);
      this.#otherTexts?.delete(key);
    }
    if (this.#otherTexts)
      for (const [key, text] of listOtherTexts(this.#db, this.languages, ids))
        this.#otherTexts.set(key, text);
    if (
      known.some(
        ({ headword, homograph }, at) => headword !== was[at]!.headword || homograph !== was[at]!.homograph,
      )
    ) {
      this.#sorted.delete('alphabet');
      this.#filtered = undefined;
    }
    if (known.length === 1) this.#patch(known[0]!, was[0]!);
    else if (known.length > 1) this.#filtered = undefined;
  }

  /** Lays the corrections of forms over the lines that they concern. */
  #correct(): void {
    const changed = this.#lines.correct();
    if (changed.length === 0) return;
    for (const [key, extracted] of changed) {
      if (!this.#entries.has(key)) this.#entries.set(key, blank(key));
      const entry = this.#entries.get(key)!;
      this.#change(
        entry,
        entry.hasArticle ? { extracted } : { ...blank(key, extracted), status: entry.status },
      );
      this.#known.noteEdit(entry);
    }
    this.#known.forgetExtracted();
    this.#lacking.clear();
    this.#sorted.clear();
    this.#filtered = undefined;
  }

  /** A review key changes one entry, which stays in the filtered list or leaves it. That needs no new pass. */
  #patch(entry: ListedEntry, was: ListedEntry): void {
    const listing = this.#filtered;
    if (!listing) return;
    const [before, now] = [listing.shows(was), listing.shows(entry)];
    if ((now && !before) || listing.isSearch || (listing.comparesWords && (isOwn(was) || isOwn(entry))))
      this.#filtered = undefined;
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
      onlyLacking = false,
      names = 'any',
      strength = 'any',
      score: [least, most],
    } = filter;
    const all = this.#inOrder(filter.order);
    const search = searchKey(filter.search.trim());
    const others = search
      ? (this.#otherTexts ??= new Map(listOtherTexts(this.#db, this.languages)))
      : undefined;
    const hasLetters = (entry: ListedEntry): boolean =>
      searchText(entry).includes(search) ||
      (others!.size > 0 && Boolean(others!.get(entry.key)?.includes(search)));
    const near =
      search && !all.some((entry) => isListed(entry) && hasLetters(entry)) && oneSlipPattern(search);
    const hidesNames = names === 'apart' && !search && partOfSpeech !== 'name';
    const shows = (entry: ListedEntry): boolean => {
      if (!isListed(entry) || (status !== 'all' && entry.status !== status)) return false;
      if (names === 'only' ? !isName(entry) : hidesNames && isName(entry) && !isDecided(entry)) return false;
      if (strength !== 'any' && isWeak(entry) !== (strength === 'weak')) return false;
      // An entry that the editor wrote has no score, and counts as certain.
      const score = entry.extracted?.score ?? 1;
      if (score < least || score > most || (partOfSpeech && entry.partOfSpeech !== partOfSpeech))
        return false;
      if (
        (kind !== 'any' && isPhrase(entry, this.languages) !== (kind === 'phrase')) ||
        (onlyNew && !this.#isNew(entry)) ||
        (onlyLacking && this.lacking(entry).length === 0)
      )
        return false;
      return near ? near.test(searchText(entry)) : !search || hasLetters(entry);
    };
    return (this.#filtered = {
      key,
      shows,
      entries: search && !near ? exactFirst(all.filter(shows), filter.search.trim()) : all.filter(shows),
      comparesWords: onlyNew || onlyLacking,
      isSearch: search !== '',
      isApproximate: Boolean(near),
    });
  }

  #change(entry: ListedEntry, change: Partial<ListedEntry>): void {
    this.#count(entry, -1);
    Object.assign(entry, change);
    this.#alphabetical.note(entry);
    this.#count(entry, 1);
  }

  #count(entry: ListedEntry, step: number): void {
    if (entry.isImported) this.#imported += step;
    if (!isListed(entry)) return;
    this.#counts[entry.status as EntryStatus] += step;
    if (isName(entry)) this.#names += step;
  }

  #overlay([
    id,
    key,
    status,
    isImported,
    headword,
    partOfSpeech,
    translations,
    homograph,
    otherForms,
  ]: EditedRow): void {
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
        : {
            status,
            hasArticle: true,
            isImported: isImported === 1,
            headword,
            homograph,
            otherForms,
            partOfSpeech: partOfSpeech!,
            translations: translations!,
          },
    );
  }

  #inOrder(order: EntryFilter['order']): ListedEntry[] {
    let sorted = this.#sorted.get(order);
    if (sorted) return sorted;
    const all = this.#entries.values();
    sorted = order === 'alphabet' ? this.#alphabetical.of(all, this.#db, this.languages) : [...all];
    if (order !== 'alphabet' && order !== 'usefulness') {
      const figures = new Map(
        sorted.map((entry) => [entry, this.evidenceOf(entry)?.extracted?.[order] ?? 0]),
      );
      if (this.#hasExtraction) sorted.sort((a, b) => figures.get(b)! - figures.get(a)!);
    }
    this.#sorted.set(order, sorted);
    return sorted;
  }

  #hasDictionaries(): boolean {
    return this.#imported > 0 || this.#known.hasReferences;
  }

  #isNew(entry: ListedEntry): boolean {
    if (entry.isImported || !this.#hasDictionaries()) return false;
    return !this.#known.isInReferences(entry) && this.#known.ownEntries(entry).length === 0;
  }
}

/** The hits in their order, but headwords and translations that match exactly first, and hits in other fields last. */
function exactFirst(hits: readonly ListedEntry[], typed: string): ListedEntry[] {
  const search = searchKey(typed);
  const rank = (entry: ListedEntry): number => {
    const text = searchText(entry);
    if (text[search.length] === '\n' && text.startsWith(search)) return entry.headword === typed ? 0 : 1;
    if (entry.otherForms && searchKey(entry.otherForms).split('\t').includes(search)) return 2;
    if (!text.includes(search)) return 5;
    const mayBeTranslation = text.endsWith(search) || text.includes(`${search};`);
    return mayBeTranslation && text.split(/\n|; /).includes(search) ? 3 : 4;
  };
  const ranks: ListedEntry[][] = [[], [], [], [], [], []];
  for (const entry of hits) ranks[rank(entry)]!.push(entry);
  return ranks[0]!.concat(...ranks.slice(1));
}
