import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';

export function listKnownLists(db: Db, language: string): Resource[] {
  return db
    .prepare<[string], Resource>(
      'SELECT id, title, size FROM known_word_lists WHERE language = ? ORDER BY id',
    )
    .all(language);
}

export function addKnownList(db: Db, language: string, title: string, keys: readonly string[]): void {
  db.prepare('INSERT INTO known_word_lists VALUES (NULL, ?, ?, ?, ?)').run(
    language,
    title,
    keys.length,
    keys.join('\n'),
  );
}

export function removeKnownList(db: Db, id: number): void {
  db.prepare('DELETE FROM known_word_lists WHERE id = ?').run(id);
}

export function knownKeys(db: Db, language: string): string[] {
  return db
    .prepare<[string], string>('SELECT keys FROM known_word_lists WHERE language = ?')
    .pluck()
    .all(language)
    .flatMap((keys) => keys.split('\n'));
}
