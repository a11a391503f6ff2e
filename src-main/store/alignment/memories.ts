/** The TMX or XLIFF file that a text pair was imported from. */
import type { Db } from '../database.ts';
import { dropLostContents, readContent, saveContent } from '../file-contents.ts';

export interface KeptMemory {
  readonly name: string;
  readonly format: string;
  /** As `jobs/dictionary/packing.ts` packs them: the pairs that were read, then the file. */
  readonly parts: readonly Uint8Array[];
}

export function saveMemory(db: Db, pairId: number, { name, format, parts }: KeptMemory): void {
  dropLostContents(db);
  db.prepare('INSERT INTO memories VALUES (?, ?, ?, ?)').run(pairId, name, format, saveContent(db, parts));
}

/** The memory of a text pair, if it has one in this format. */
export function getMemory(db: Db, pairId: number, format: string): KeptMemory | undefined {
  const row = db
    .prepare<[number, string], { name: string; digest: string }>(
      'SELECT name, digest FROM memories WHERE id = ? AND format = ?',
    )
    .get(pairId, format);
  return row && { name: row.name, format, parts: readContent(db, row.digest) };
}

export function hasMemory(db: Db, pairId: number): boolean {
  return db.prepare('SELECT 1 FROM memories WHERE id = ?').get(pairId) !== undefined;
}
