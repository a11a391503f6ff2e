/**
 * Format version 4. An id that is kept outside its table, as an example keeps its sentence's, is never given to another
 * row. SQLite cannot add AUTOINCREMENT to a table, so these are made anew with the same columns and rows.
 */
import type { Db } from './database.ts';

/** `cited` is a query for the highest id that is referred to from outside the history. */
function withLastingIds(table: string, columns: string, cited = 'SELECT 0'): string {
  return `
  ALTER TABLE ${table} RENAME TO old_${table};
  CREATE TABLE ${table} (id INTEGER PRIMARY KEY AUTOINCREMENT, ${columns}) STRICT;
  INSERT INTO sqlite_sequence VALUES ('${table}', max(
    ifnull((SELECT max(row_id) FROM changes WHERE table_name = '${table}'), 0), ifnull((${cited}), 0)));
  INSERT INTO ${table} SELECT * FROM old_${table};
  DROP TABLE old_${table};`;
}

const LANGUAGES = 'source_language TEXT NOT NULL, target_language TEXT NOT NULL';

/** Earlier formats may have given an example's id to another sentence already. Such an example then leads nowhere. */
const UNLINK_STRANGERS = `
  UPDATE example_pairs SET sentence_id = 0 WHERE EXISTS (
    SELECT 1 FROM sentences WHERE id = sentence_id
    AND (sentences.pair_id != example_pairs.pair_id OR NOT instr(source, text) AND NOT instr(target, text)));`;

export const VERSION_4 = [
  withLastingIds('text_pairs', `title TEXT NOT NULL, ${LANGUAGES}`, 'SELECT max(pair_id) FROM example_pairs'),
  withLastingIds(
    'sentences',
    `pair_id INTEGER NOT NULL, side TEXT NOT NULL CHECK (side IN ('source', 'target')), position INTEGER NOT NULL,
    text TEXT NOT NULL, starts_paragraph INTEGER NOT NULL, origin INTEGER`,
    'SELECT max(sentence_id) FROM example_pairs',
  ),
  withLastingIds(
    'links',
    'pair_id INTEGER NOT NULL, source_start INTEGER, target_start INTEGER, confidence REAL NOT NULL',
  ),
  withLastingIds('rule_sets', 'title TEXT NOT NULL, text TEXT NOT NULL, list_id INTEGER NOT NULL'),
  withLastingIds(
    'dictionary_files',
    `${LANGUAGES}, name TEXT NOT NULL, format TEXT NOT NULL, writes_back TEXT, digest TEXT NOT NULL`,
    'SELECT max(file_id) FROM dictionary_exports',
  ),
  withLastingIds(
    'wordnets',
    'language TEXT NOT NULL UNIQUE, title TEXT NOT NULL, size INTEGER NOT NULL, header TEXT NOT NULL',
  ),
  `
  CREATE INDEX sentences_in_order ON sentences (pair_id, side, position);
  CREATE INDEX links_by_pair ON links (pair_id);
  ALTER TABLE changes ADD COLUMN patch TEXT;
  CREATE TABLE text_spellings (
    id INTEGER PRIMARY KEY,
    pair_id INTEGER NOT NULL,
    side TEXT NOT NULL,
    variety TEXT NOT NULL,
    UNIQUE (pair_id, side)
  ) STRICT;`,
  UNLINK_STRANGERS,
].join('');

/** An id for a row that is inserted later, after the rows that refer to it. */
export function reserveId(db: Db, table: 'text_pairs' | 'wordnets'): number {
  return db
    .prepare<[string], number>('UPDATE sqlite_sequence SET seq = seq + 1 WHERE name = ? RETURNING seq')
    .pluck()
    .get(table)!;
}
