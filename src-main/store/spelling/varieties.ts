import type { Db } from '../database.ts';
import type { TextRef } from './records.ts';

/** A text's chosen spelling is a row of `own_words`, under a name that no language's code can be. */
const nameOf = ({ pair, side }: TextRef, language: string): string => `${language}: ${pair} ${side}`;

export function chosenVariety(db: Db, text: TextRef, language: string): string | undefined {
  return db
    .prepare<[string], string>('SELECT word FROM own_words WHERE language = ?')
    .pluck()
    .get(nameOf(text, language));
}

/** With null, the text's spelling is detected again. */
export function chooseVariety(db: Db, text: TextRef, language: string, variety: string | null): void {
  const name = nameOf(text, language);
  db.prepare('DELETE FROM own_words WHERE language = ?').run(name);
  if (variety)
    db.prepare(`INSERT INTO own_words (language, word, kind) VALUES (?, ?, 'ignored')`).run(name, variety);
}
