import type { Db } from '../database.ts';
import type { DiscoverySummary } from './records.ts';

/** The discovered words, best first, as columns. The three texts have a line for each word. */
export interface WordColumns {
  readonly words: string;
  readonly keys: string;
  /** The keys without diacritics. */
  readonly bare: string;
  readonly scores: readonly number[];
  readonly counts: readonly number[];
  /** The words' numbers in alphabetical order. */
  readonly alphabet: readonly number[];
}

/** Replaces what was discovered for a language. What the editor decided is in another table. */
export function saveDiscovery(
  db: Db,
  language: string,
  summary: DiscoverySummary,
  { model, columns }: { readonly model: Uint8Array; readonly columns: WordColumns },
): void {
  db.prepare('INSERT OR REPLACE INTO word_discoveries VALUES (?, ?, ?, ?)').run(
    language,
    JSON.stringify(summary),
    model,
    JSON.stringify(columns),
  );
}

/** A discovery counts only while its language has texts, so removing them all takes it away and undo brings it back. */
function read<Value>(db: Db, language: string, column: 'summary' | 'model' | 'words'): Value | undefined {
  return db
    .prepare<[string], Value>(
      `SELECT ${column} FROM word_discoveries WHERE language = ? AND language IN (SELECT language FROM raw_texts)`,
    )
    .pluck()
    .get(language);
}

export function discoverySummary(db: Db, language: string): DiscoverySummary | null {
  return JSON.parse(read<string>(db, language, 'summary') ?? 'null');
}

export function discoveredModel(db: Db, language: string): Uint8Array | undefined {
  return read(db, language, 'model');
}

export function discoveredWords(db: Db, language: string): WordColumns | null {
  return JSON.parse(read<string>(db, language, 'words') ?? 'null');
}
