import type { Db } from '../database.ts';
import type { EntryStatus } from '../records.ts';
import type { Word } from './records.ts';

export type Decision = Pick<Word, 'key' | 'word' | 'status'>;

export function listDecisions(db: Db, language: string): Decision[] {
  return db
    .prepare<[string], Decision>(
      'SELECT key, word, status FROM word_decisions WHERE +language = ? ORDER BY id',
    )
    .all(language);
}

export function decidedKeys(db: Db, language: string, status: EntryStatus): string[] {
  return db
    .prepare<[string, string], string>('SELECT key FROM word_decisions WHERE +language = ? AND status = ?')
    .pluck()
    .all(language, status);
}

export function saveDecisions(db: Db, language: string, decisions: readonly Decision[]): void {
  const remove = db.prepare('DELETE FROM word_decisions WHERE language = ? AND key = ?');
  const upsert = db.prepare(
    `INSERT INTO word_decisions VALUES (NULL, ?, ?, ?, ?)
     ON CONFLICT (language, key) DO UPDATE SET status = excluded.status`,
  );
  for (const { key, word, status } of decisions) {
    if (status === 'open') remove.run(language, key);
    else upsert.run(language, key, word, status);
  }
}
