import type { Db } from '../database.ts';
import type { Steps } from '../slices.ts';
import type { OwnWord } from './records.ts';

/** The latest first. */
export function listOwnWords(db: Db, language: string): OwnWord[] {
  return db
    .prepare<[string], OwnWord>('SELECT word, kind FROM own_words WHERE language = ? ORDER BY id DESC')
    .all(language);
}

/** Returns the number of words that were not there as that kind. */
export function* addOwnWords(
  db: Db,
  language: string,
  words: readonly string[],
  kind: OwnWord['kind'],
): Steps<number> {
  const upsert = db.prepare(
    `INSERT INTO own_words VALUES (NULL, @language, @word, @kind)
     ON CONFLICT (language, word) DO UPDATE SET kind = @kind WHERE kind != @kind`,
  );
  let count = 0;
  for (const word of words) {
    count += upsert.run({ language, word, kind }).changes;
    yield;
  }
  return count;
}

export function removeOwnWord(db: Db, language: string, word: string): void {
  db.prepare('DELETE FROM own_words WHERE language = ? AND word = ?').run(language, word);
}
