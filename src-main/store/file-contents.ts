/**
 * The contents of imported dictionaries and memories, and of exports. A row of an undoable table names its content by a
 * hash, and the content is stored here, outside the history, so an import adds one small row to its edit.
 */
import { createHash } from 'node:crypto';
import type { Db } from './database.ts';

export function readContent(db: Db, digest: string): Buffer[] {
  return db
    .prepare<[string], Buffer>('SELECT packed FROM file_contents WHERE digest = ? ORDER BY number')
    .pluck()
    .all(digest);
}

export function digestOf(parts: readonly Uint8Array[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** Returns the hash. */
export function saveContent(db: Db, parts: readonly Uint8Array[]): string {
  const digest = digestOf(parts);
  const insert = db.prepare('INSERT OR IGNORE INTO file_contents VALUES (?, ?, ?)');
  for (const [number, packed] of parts.entries()) insert.run(digest, number, packed);
  return digest;
}

/** Frees what neither undo nor redo can bring back. */
export function dropLostContents(db: Db): void {
  db.exec(`
    DELETE FROM file_contents WHERE digest NOT IN (
      SELECT digest FROM dictionary_files UNION SELECT digest FROM dictionary_exports UNION
      SELECT digest FROM memories UNION
      SELECT other_state ->> 'digest' FROM changes
      WHERE edit_id IN (SELECT id FROM edits UNION SELECT current_edit())
        AND table_name IN ('dictionary_files', 'memories') AND other_state IS NOT NULL)`);
}
