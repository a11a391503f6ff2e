import type { Languages } from '../../engines/languages/codes.ts';
import { profileOf } from '../../engines/languages/index.ts';
import { givesTranslation, possibleStems } from '../../engines/dictionary/recognition.ts';
import { searchKey } from '../../engines/dictionary/texts.ts';
import type { Db } from '../database.ts';
import { glossaryTerms } from './glossaries.ts';
import { isOwn, type ListedEntry } from './listed-entry.ts';

const formsOf = ({ headword, otherForms }: ListedEntry): string[] =>
  otherForms ? [headword, ...otherForms.split('\t')] : [headword];

/**
 * Tells which of a list's words the user's references and own entries already have, in whatever form. Two words count
 * as one if they differ only in case, stress marks and vowel points, or have one lemma. Lemmas are slow to find, so
 * they come from another thread: `takeUnlearned` gives the words to ask about, and `learn` takes the answers.
 */
export class KnownWords {
  readonly #db: Db;
  readonly #languages: Languages;
  readonly #entries: ReadonlyMap<string, ListedEntry>;
  /** With no stemmer, a word passes for a form of one inside it that is translated in the same way. */
  readonly #guessesStems: boolean;
  /** Only for words that are not their own lemma. */
  readonly #lemmas = new Map<string, string>();
  readonly #asked = new Set<string>();
  #references: Set<string> | undefined;
  /** An entry stays under a form that it has lost, so what is found here is checked. */
  #own: Map<string, ListedEntry[]> | undefined;
  #extracted: Map<string, ListedEntry> | undefined;
  #unlearned: string[] | undefined;

  constructor(db: Db, languages: Languages, entries: ReadonlyMap<string, ListedEntry>) {
    this.#db = db;
    this.#languages = languages;
    this.#entries = entries;
    this.#guessesStems = profileOf(languages.from).stemmer === undefined;
  }

  get hasReferences(): boolean {
    return this.#inReferences().size > 0;
  }

  isInReferences({ headword }: ListedEntry): boolean {
    return this.#inReferences().has(this.#key(headword));
  }

  /** The other entries, written or imported, that have an entry's headword. */
  ownEntries(entry: ListedEntry): ListedEntry[] {
    const found = this.#under(this.#key(entry.headword), entry);
    if (found.length > 0 || !entry.extracted || isOwn(entry) || !this.#guessesStems) return found;
    const { translation } = entry.extracted;
    const related = possibleStems(entry.extracted.headword).flatMap((stem) => this.#under(stem, entry));
    return [...new Set(related)].filter(({ translations }) => givesTranslation(translations, translation));
  }

  /** The line that holds what was extracted for an entry's word: its own, or that of another form. */
  evidenceOf(entry: ListedEntry): ListedEntry | undefined {
    if (entry.extracted) return entry;
    if (!this.#extracted) {
      this.#extracted = new Map();
      for (const other of this.#entries.values()) {
        // The rows come most useful first.
        if (!other.extracted) continue;
        const { headword } = other.extracted;
        const key = this.#key(headword);
        if (!this.#extracted.has(key) || key === searchKey(headword)) this.#extracted.set(key, other);
      }
    }
    return formsOf(entry)
      .map((form) => this.#extracted!.get(this.#key(form)))
      .find(Boolean);
  }

  noteEdit(entry: ListedEntry): void {
    this.#index(entry);
    if (isOwn(entry)) this.#unlearned?.push(...formsOf(entry));
  }

  forgetExtracted(): void {
    this.#extracted = undefined;
  }

  forgetReferences(): void {
    this.#references = this.#unlearned = undefined;
  }

  forgetLemmas(): void {
    this.#lemmas.clear();
    this.#asked.clear();
    this.#references = this.#own = this.#extracted = this.#unlearned = undefined;
  }

  takeUnlearned(): string[] {
    const words = this.#unlearned ?? [...this.#referenceWords(), ...this.#entries.values().flatMap(formsOf)];
    this.#unlearned = [];
    return words.filter((word) => !this.#asked.has(word) && this.#asked.add(word));
  }

  learn(lemmas: readonly (readonly [word: string, lemma: string])[]): void {
    for (const [word, lemma] of lemmas) this.#lemmas.set(word, lemma);
    this.#references = this.#own = this.#extracted = undefined;
  }

  #key(word: string): string {
    return this.#lemmas.get(word) ?? searchKey(word);
  }

  #under(key: string, except: ListedEntry): ListedEntry[] {
    if (!this.#own) {
      this.#own = new Map();
      for (const other of this.#entries.values()) this.#index(other);
    }
    return (this.#own.get(key) ?? []).filter(
      (other) => other !== except && isOwn(other) && formsOf(other).some((form) => this.#key(form) === key),
    );
  }

  #index(entry: ListedEntry): void {
    if (!this.#own || !isOwn(entry)) return;
    for (const form of formsOf(entry)) {
      const key = this.#key(form);
      const entries = this.#own.get(key);
      if (!entries) this.#own.set(key, [entry]);
      else if (!entries.includes(entry)) entries.push(entry);
    }
  }

  #referenceWords(): string[] {
    return glossaryTerms(this.#db, this.#languages).map(({ source }) => source);
  }

  #inReferences(): Set<string> {
    return (this.#references ??= new Set(this.#referenceWords().map((word) => this.#key(word))));
  }
}
