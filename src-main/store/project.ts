import type { ExtractedEntry } from '../engines/extraction/index.ts';
import type { Languages } from '../engines/languages/codes.ts';
import { Alignments } from './alignment/alignments.ts';
import { keepWordIndex } from './alignment/word-index.ts';
import { saveCopy } from './copies.ts';
import { createDatabase, explainFailure, openUpgraded, type Db } from './database.ts';
import { sameLanguages } from './dictionary/dictionaries.ts';
import { EntryList } from './dictionary/entry-list.ts';
import { saveExtraction, type CorpusPair } from './dictionary/extractions.ts';
import { noteApplied, type StoredCorrection } from './dictionary/form-corrections.ts';
import { inheritKeys } from './dictionary/inherited-keys.ts';
import { FileGuard } from './file-guard.ts';
import { History, type Touched } from './history.ts';
import type { EditedTable } from './migrations.ts';

/** An open project file, with its history and what is held of it in memory. */
export class Project {
  readonly file: string;
  /** The copy of the file as it was, if opening brought it up to the current format. */
  readonly backup: string | undefined;
  readonly db: Db;
  readonly history: History;
  readonly alignments: Alignments;
  onChange: ((touched: Touched) => void) | undefined;
  readonly #guard: FileGuard;
  #entries: EntryList | undefined;
  readonly #revisions = new Map<EditedTable, number>();
  /** The tables whose revision was asked for inside the present transaction. */
  readonly #consulted = new Set<EditedTable>();

  static open(file: string): Project {
    const { db, backup } = openUpgraded(file);
    try {
      return new Project(file, db, backup);
    } catch (error) {
      db.close();
      throw explainFailure(error, file);
    }
  }

  static create(file: string): Project {
    return new Project(file, createDatabase(file));
  }

  private constructor(file: string, db: Db, backup?: string) {
    this.file = file;
    this.backup = backup;
    this.db = db;
    this.alignments = new Alignments(db);
    this.history = new History(db, {
      write: (change) => this.write(change),
      during: keepWordIndex(db),
      after: (touched) => {
        this.#advance(touched.keys());
        try {
          this.alignments.refresh(touched);
          this.#entries?.refresh(touched);
        } catch {
          // The edit is saved, and must not be reported as failed. The next reader meets the cause, if it lasts.
          this.#forget();
        }
        this.onChange?.(touched);
      },
    });
    this.#guard = new FileGuard(db, file);
  }

  /** Runs a change as one transaction. Edits go through `history`; this alone is for what can be computed again. */
  write<Result>(change: () => Result): Result {
    try {
      return this.#guard.write(change);
    } catch (error) {
      // Whatever was read into memory on the way may hold rows that have just been rolled back.
      this.#forget();
      this.#advance([...this.#consulted]);
      throw error;
    } finally {
      if (!this.db.inTransaction) this.#consulted.clear();
    }
  }

  /** The list of a dictionary. The one in use stays in memory. */
  entries(languages: Languages): EntryList {
    if (!this.#entries || !sameLanguages(this.#entries.languages, languages))
      this.#entries = new EntryList(this.db, languages);
    return this.#entries;
  }

  /** `corrections` are those that the entries were extracted with. */
  replaceExtraction(
    languages: Languages,
    corpus: readonly CorpusPair[],
    entries: readonly ExtractedEntry[],
    corrections: readonly StoredCorrection[] = [],
  ): void {
    const keys = inheritKeys(this.db, this.entries(languages), corpus, entries);
    this.write(() => {
      saveExtraction(this.db, languages, corpus, entries, keys);
      noteApplied(this.db, languages, corrections);
    });
    this.#entries = undefined;
  }

  /** A number that grows whenever one of the tables changes: a key for anything computed from them. */
  revision(...tables: EditedTable[]): number {
    if (this.db.inTransaction) for (const table of tables) this.#consulted.add(table);
    return tables.reduce((sum, table) => sum + (this.#revisions.get(table) ?? 0), 0);
  }

  /** Writes the project to another file, which holds either the whole of it or what it held before. */
  saveCopy(path: string): Promise<void> {
    return saveCopy(this.db, this.file, path);
  }

  close(): void {
    if (!this.db.open) return;
    this.db.close();
    this.#guard.close();
  }

  #advance(tables: Iterable<EditedTable>): void {
    for (const table of tables) this.#revisions.set(table, this.revision(table) + 1);
  }

  #forget(): void {
    this.alignments.forget();
    this.#entries = undefined;
  }
}
