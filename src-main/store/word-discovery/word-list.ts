import { collatorFor } from '../../engines/text/collation.ts';
import { withoutDiacritics } from '../../engines/text/tones.ts';
import { wordKey } from '../../engines/word-discovery/index.ts';
import type { Project } from '../project.ts';
import type { EditRecord, EntryStatus } from '../records.ts';
import { listDecisions, saveDecisions, type Decision } from './decisions.ts';
import { discoveredWords } from './discoveries.ts';
import { knownKeys } from './known-lists.ts';
import type { Word, WordFilter } from './records.ts';

interface Listed extends Word {
  readonly bare: string;
  status: EntryStatus;
  isKnown: boolean | null;
}

const hasThree = (key: string): boolean => key.indexOf(' ') !== key.lastIndexOf(' ');

const LENGTHS: Record<WordFilter['length'], (key: string) => boolean> = {
  any: () => true,
  one: (key) => !key.includes(' '),
  several: (key) => key.includes(' '),
  two: (key) => key.includes(' ') && !hasThree(key),
  more: hasThree,
};

/** A decision on a word that is not discovered is listed; the mere trace of a withdrawn one is not. */
const isListed = ({ count, status }: Word): boolean => count > 0 || status !== 'open';

/** One discovery's words overlaid with the editor's decisions, held in memory as a dictionary's list is. */
export class WordList {
  readonly #project: Project;
  readonly #language: string;
  readonly #byKey = new Map<string, Listed>();
  /** Best first, and then the words that were not discovered. */
  readonly #ranked: Listed[];
  readonly #alphabet: readonly number[];
  readonly #sorted = new Map<WordFilter['order'], Listed[]>();
  #filtered: { filter: string; words: Listed[] } | undefined;
  #known = new Set<string>();
  /** The revisions of the two tables that the list reflects. */
  readonly #seen = { lists: -1, decisions: -1 };

  constructor(project: Project, language: string) {
    this.#project = project;
    this.#language = language;
    const found = discoveredWords(project.db, language);
    const [words, keys, bare] = [found?.words, found?.keys, found?.bare].map((lines) => lines?.split('\n'));
    this.#alphabet = found?.alphabet ?? [];
    this.#ranked = (found?.counts ?? []).map((count, k) => ({
      key: keys![k]!,
      word: words![k]!,
      bare: bare![k]!,
      status: 'open',
      score: found!.scores[k]!,
      count,
      isKnown: null,
    }));
    for (const word of this.#ranked) this.#byKey.set(word.key, word);
  }

  /** Reloads what was changed elsewhere, by undo or by an import. */
  refresh(): this {
    const project = this.#project;
    const [lists, decisions] = [project.revision('known_word_lists'), project.revision('word_decisions')];
    if (lists !== this.#seen.lists) {
      this.#known = new Set(knownKeys(project.db, this.#language));
      for (const word of this.#ranked) word.isKnown = this.#isKnown(word.key);
      this.#filtered = undefined;
    }
    if (decisions !== this.#seen.decisions) {
      for (const word of this.#ranked) word.status = 'open';
      this.#overlay(listDecisions(project.db, this.#language));
    }
    Object.assign(this.#seen, { lists, decisions });
    return this;
  }

  get(key: string): Word | undefined {
    return this.#byKey.get(key);
  }

  /** Saves decisions as one edit, and returns how many of them changed a status. */
  decide(decisions: readonly Decision[], record: EditRecord): number {
    const { db, history } = this.#project;
    const changing = decisions.filter(({ key, status }) => status !== (this.get(key)?.status ?? 'open'));
    history.edit(
      () => saveDecisions(db, this.#language, changing),
      () => record,
    );
    this.#overlay(changing);
    this.#seen.decisions = this.#project.revision('word_decisions');
    return changing.length;
  }

  filtered(filter: WordFilter): readonly Word[] {
    const asked = JSON.stringify(filter);
    if (this.#filtered?.filter === asked) return this.#filtered.words;
    const { status, novelty, minCount } = filter;
    const fits = LENGTHS[filter.length];
    const matches = searchFor(filter.search);
    const words = this.#inOrder(filter.order).filter(
      (word) =>
        (status === 'all' || word.status === status) &&
        isListed(word) &&
        word.count >= minCount &&
        (novelty === 'any' || word.isKnown === (novelty === 'known')) &&
        fits(word.key) &&
        matches(word),
    );
    this.#filtered = { filter: asked, words };
    return words;
  }

  counts(): Record<EntryStatus, number> {
    const counts = { open: 0, deferred: 0, accepted: 0, rejected: 0 };
    for (const { status } of this.#ranked) if (status !== 'open') counts[status]++;
    for (const word of this.#ranked) if (word.status === 'open' && isListed(word)) counts.open++;
    return counts;
  }

  #isKnown(key: string): boolean | null {
    return this.#known.size > 0 ? this.#known.has(key) : null;
  }

  #overlay(decisions: readonly Decision[]): void {
    this.#filtered = undefined;
    for (const { key, word, status } of decisions) {
      const listed = this.#byKey.get(key);
      if (listed) {
        listed.status = status;
        continue;
      }
      const added = {
        key,
        word,
        bare: withoutDiacritics(key),
        status,
        score: 0,
        count: 0,
        isKnown: this.#isKnown(key),
      };
      this.#byKey.set(key, added);
      this.#ranked.push(added);
      this.#sorted.clear();
    }
  }

  #inOrder(order: WordFilter['order']): Listed[] {
    if (order === 'score') return this.#ranked;
    let sorted = this.#sorted.get(order);
    if (sorted) return sorted;
    if (order === 'frequency') sorted = this.#ranked.toSorted((a, b) => b.count - a.count);
    else {
      const { compare } = collatorFor(this.#language);
      const added = this.#ranked.slice(this.#alphabet.length);
      sorted = this.#alphabet.map((k) => this.#ranked[k]!).concat(added);
      if (added.length > 0) sorted.sort((a, b) => compare(a.key, b.key));
    }
    this.#sorted.set(order, sorted);
    return sorted;
  }
}

/** A search typed with no diacritics finds words with any. */
function searchFor(typed: string): (word: Listed) => boolean {
  const key = wordKey(typed);
  if (!key) return () => true;
  if (key === withoutDiacritics(key)) return ({ bare }) => bare.includes(key);
  // In a syllable that is only half typed, the key may put the tone mark on another vowel than the whole word has it.
  const plain = typed.trim().toLowerCase().normalize('NFC');
  return (word) => word.key.includes(key) || word.key.includes(plain);
}
