import type { ExtractedEntry } from '../engines/extraction/index.ts';
import type { Languages } from '../engines/languages/codes.ts';
import { Alignments } from './alignment/alignments.ts';
import { keepWordIndex } from './alignment/word-index.ts';
import type { Touched } from './changes.ts';
import { saveCopy } from './copies.ts';
import { createDatabase, explainFailure, openUpgraded, type Db } from './database.ts';
import { sameLanguages } from './dictionary/dictionaries.ts';
import { EntryList } from './dictionary/entry-list.ts';
import {
  stageExtraction,
  sweepExtractions,
  switchExtraction,
  type CorpusPair,
} from './dictionary/extractions.ts';
import { noteApplied, type StoredCorrection } from './dictionary/form-corrections.ts';
import { inheritKeys } from './dictionary/inherited-keys.ts';
import { FileGuard } from './file-guard.ts';
import { History, type LargeEdit } from './history.ts';
import type { EditedTable } from './migrations.ts';
import {
  finish,
  inSlices,
  MustWait,
  SliceQueue,
  tolerating,
  type Slices,
  type Steps,
  type Watcher,
} from './slices.ts';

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
  readonly #slices = new SliceQueue();
  #entries: EntryList | undefined;
  /** The list that the large edit being saved has read in advance. */
  #nextEntries: EntryList | undefined;
  readonly #revisions = new Map<EditedTable, number>();
  /** The tables whose revision was asked for inside the present transaction. */
  readonly #consulted = new Set<EditedTable>();

  /** A damaged file is opened read-only. */
  static open(file: string, isDamaged = false): Project {
    const { db, backup } = openUpgraded(file, isDamaged);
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
      // Following so many rows one by one would take longer than reading them anew. No such edit changes an old text.
      afterLarge: (touched) => {
        this.#advance(touched.keys());
        if (touched.has('entries')) this.#entries = this.#nextEntries;
        this.onChange?.(touched);
      },
    });
    this.#guard = new FileGuard(db, file);
    try {
      this.history.recover();
    } catch {
      // A file that cannot be written can still be read. Each edit tries again, and says why it fails.
    }
  }

  /** Runs a change as one transaction. Edits go through `history`; this alone is for what can be computed again. */
  write<Result>(change: () => Result): Result {
    const before = this.rowsWritten;
    try {
      return this.#guard.write(change);
    } catch (error) {
      if (error instanceof MustWait && this.rowsWritten === before) throw error;
      // Whatever was read into memory on the way may hold rows that have just been rolled back.
      this.#forget();
      this.#advance([...this.#consulted]);
      throw error;
    } finally {
      if (!this.db.inTransaction) this.#consulted.clear();
    }
  }

  /** Saves a large edit, after any that are being saved, and lets other calls be answered meanwhile. */
  editInSlices<Result>(edit: LargeEdit<Result>, watcher?: Watcher): Promise<Result> {
    return this.#slices
      .run(this.history.editInSlices(edit), watcher)
      .finally(() => (this.#nextEntries = undefined));
  }

  /** Runs steps that only read, in the same way. */
  readInSlices<Result>(steps: Steps<Result>): Promise<Result> {
    return this.#slices.run(inSlices(steps));
  }

  /** How many rows have been written since opening. */
  get rowsWritten(): number {
    return this.#guard.changes();
  }

  get isIdle(): boolean {
    return this.#slices.isIdle;
  }

  /** Resolves when nothing is being saved in slices. */
  idle(): Promise<void> {
    return this.#slices.idle();
  }

  /** The list of a dictionary. The one in use stays in memory. */
  entries(languages: Languages): EntryList {
    if (!this.#entries || !sameLanguages(this.#entries.languages, languages))
      this.#entries = finish(EntryList.read(this.db, languages));
    return this.#entries;
  }

  /** The last steps of a large edit of entries, so that the screen need not wait for its list afterwards. */
  *prepareEntries(languages: Languages): Steps {
    this.#nextEntries = yield* EntryList.read(this.db, languages);
  }

  /** `corrections` are those that the entries were extracted with. */
  replaceExtraction(
    languages: Languages,
    corpus: readonly CorpusPair[],
    entries: Iterable<ExtractedEntry>,
    corrections: readonly StoredCorrection[] = [],
  ): Promise<void> {
    return this.#slices.run(this.#saveExtraction(languages, corpus, entries, corrections));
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
    this.#slices.drain();
    this.db.close();
    this.#guard.close();
  }

  *#saveExtraction(
    languages: Languages,
    corpus: readonly CorpusPair[],
    entries: Iterable<ExtractedEntry>,
    corrections: readonly StoredCorrection[],
  ): Slices<void> {
    const { db } = this;
    const write = <Result>(change: () => Result): Result => this.write(change);
    const staged = yield* inSlices(stageExtraction(db, languages, corpus, entries), write);
    const keys = inheritKeys(db, this.entries(languages), corpus, staged.entries);
    this.write(() => {
      switchExtraction(db, languages, staged, keys);
      noteApplied(db, languages, corrections);
    });
    this.#entries = undefined;
    // What is left is swept after the next extraction.
    yield* tolerating(inSlices(sweepExtractions(db, languages, staged), write));
  }

  #advance(tables: Iterable<EditedTable>): void {
    for (const table of tables) this.#revisions.set(table, this.revision(table) + 1);
  }

  #forget(): void {
    this.alignments.forget();
    this.#entries = this.#nextEntries = undefined;
  }
}
