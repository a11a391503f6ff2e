import type { Db } from '../database.ts';
import type { TextRef } from './records.ts';

const OF_TEXT = 'pair_id = @pair AND side = @side';

/** The spelling, such as British, by which the user has chosen to check a text. */
export function chosenVariety(db: Db, text: TextRef): string | undefined {
  return db.prepare<TextRef, string>(`SELECT variety FROM text_spellings WHERE ${OF_TEXT}`).pluck().get(text);
}

/** With null, the text's spelling is detected again. */
export function chooseVariety(db: Db, text: TextRef, variety: string | null): void {
  if (variety === (chosenVariety(db, text) ?? null)) return;
  db.prepare(`DELETE FROM text_spellings WHERE ${OF_TEXT}`).run(text);
  if (variety)
    db.prepare('INSERT INTO text_spellings VALUES (NULL, @pair, @side, @variety)').run({ ...text, variety });
}
