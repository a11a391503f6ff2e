import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';

export interface RawText extends Resource {
  /** The hash of its content, which is stored under this hash outside the history, so an edit holds one small row. */
  readonly digest: string;
}

export function listWordLanguages(db: Db): string[] {
  return db
    .prepare<[], string>('SELECT language FROM raw_texts GROUP BY language ORDER BY min(id)')
    .pluck()
    .all();
}

export function listRawTexts(db: Db, language: string): RawText[] {
  return db
    .prepare<[string], RawText>(
      'SELECT id, title, size, digest FROM raw_texts WHERE language = ? ORDER BY id',
    )
    .all(language);
}

export function addRawText(
  db: Db,
  language: string,
  { title, size, digest, passages }: Omit<RawText, 'id'> & { readonly passages: readonly Uint8Array[] },
): void {
  db.prepare('INSERT INTO raw_texts VALUES (NULL, ?, ?, ?, ?)').run(language, title, size, digest);
  const insert = db.prepare('INSERT OR IGNORE INTO raw_passages VALUES (?, ?, ?)');
  for (const [number, packed] of passages.entries()) insert.run(digest, number, packed);
}

export function removeRawText(db: Db, id: number): void {
  db.prepare('DELETE FROM raw_texts WHERE id = ?').run(id);
}

export function passagesOf(db: Db, digest: string): Uint8Array[] {
  return db
    .prepare<[string], Uint8Array>('SELECT packed FROM raw_passages WHERE digest = ? ORDER BY number')
    .pluck()
    .all(digest);
}

/** Frees the content of the texts that undo cannot bring back. It belongs in an edit, which rules out redo. */
export function dropLostPassages(db: Db): void {
  db.exec(`
    DELETE FROM raw_passages WHERE digest NOT IN (
      SELECT digest FROM raw_texts UNION
      SELECT other_state ->> 'digest' FROM edits CROSS JOIN changes
      WHERE NOT undone AND edit_id = id AND table_name = 'raw_texts' AND other_state IS NOT NULL)`);
}

/** The sentences of text pairs that have these ids, in the same order. */
export function sentenceTexts(db: Db, ids: readonly number[]): string[] {
  return db
    .prepare<[string], string>('SELECT text FROM json_each(?) CROSS JOIN sentences ON sentences.id = value')
    .pluck()
    .all(JSON.stringify(ids));
}
