import { createHash } from 'node:crypto';
import Database from 'better-sqlite3';

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

/** Looks into a project that nobody has open. */
export function inspect(path, look) {
  const db = new Database(path, { fileMustExist: true });
  try {
    return look(db);
  } finally {
    db.close();
  }
}

export const tablesOf = (db) =>
  db
    .prepare(`SELECT name FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'virtual')`)
    .pluck()
    .all()
    .filter((name) => !name.startsWith('sqlite_'))
    .sort();

/** An interrupted save may leave rows in these tables that nothing refers to. */
const IN_USE = {
  changes: 'edit_id IN (SELECT id FROM edits)',
  extracted_candidates: 'entry_id IN (SELECT id FROM extracted_entries)',
  example_pairs: `(source_language, target_language, number) IN (
    SELECT source_language, target_language, part.atom
    FROM extracted_entries JOIN extracted_candidates ON entry_id = extracted_entries.id, json_tree(candidates) AS part
    WHERE part.key = 'pair')`,
};

/** Stands for every row of a sound file, history included, apart from times and random ids. An unsound one throws. */
export function digestOf(db) {
  const verdict = db.pragma('integrity_check', { simple: true });
  if (verdict !== 'ok') throw new Error(verdict);
  const hash = createHash('sha256');
  for (const table of tablesOf(db)) {
    const columns = { edits: 'id, label, place, undone', sentence_words: 'rowid' }[table] ?? '*';
    const rows = db
      .prepare(`SELECT ${columns} FROM ${table} WHERE ${IN_USE[table] ?? 'TRUE'}`)
      .raw()
      .all();
    hash.update(table + JSON.stringify(rows).replace(UUID, ''));
  }
  return hash.digest('hex');
}

const PAGE_BYTES = 4096;

/**
 * The copies that a program reading from start to end can take while a file is written: up to some changed page as it
 * was and from there on as it became, or the other way round. None has a journal.
 */
export function* tornCopies(before, after) {
  const page = (bytes, at) => bytes.subarray(at, at + PAGE_BYTES);
  let isFirst = true;
  for (let at = 0; at < Math.min(before.length, after.length); at += PAGE_BYTES) {
    if (page(before, at).equals(page(after, at))) continue;
    if (!isFirst) {
      yield () => Buffer.concat([before.subarray(0, at), after.subarray(at)]);
      yield () => Buffer.concat([after.subarray(0, at), before.subarray(at)]);
    }
    isFirst = false;
  }
}
