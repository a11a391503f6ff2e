import type { Db } from '../database.ts';
import type { PairSummary } from '../records.ts';
import { listPairs } from './text-pairs.ts';

/** What the user says about a text. Each is free text, so a year may be `1886–1888`, and is empty until given. */
export interface TextDetails {
  readonly author: string;
  readonly year: string;
  readonly genre: string;
}

/** A row of the table of texts. */
export interface TextRow extends PairSummary, TextDetails {
  readonly doubtful: number;
}

export function getDetails(db: Db, id: number): TextDetails {
  const details = db.prepare<[number], TextDetails>(
    'SELECT author, year, genre FROM text_details WHERE id = ?',
  );
  return details.get(id) ?? { author: '', year: '', genre: '' };
}

/** Changes the details that are given, and keeps the others. */
export function setDetails(db: Db, id: number, change: Partial<TextDetails>): void {
  const old = getDetails(db, id);
  const { author = old.author, year = old.year, genre = old.genre } = change;
  if (author === old.author && year === old.year && genre === old.genre) return;
  db.prepare(
    `INSERT INTO text_details VALUES (@id, @author, @year, @genre)
     ON CONFLICT DO UPDATE SET author = @author, year = @year, genre = @genre`,
  ).run({ id, author, year, genre });
}

export function listTexts(db: Db, doubtfulBelow: number): TextRow[] {
  const doubtful = new Map(
    db
      .prepare<[number], [number, number]>(
        `SELECT pair_id, count(*) FROM (
           SELECT pair_id, source_start, target_start FROM links WHERE confidence < ?
           EXCEPT SELECT pair_id, source_start, target_start FROM link_decisions
         ) GROUP BY pair_id`,
      )
      .raw()
      .all(doubtfulBelow),
  );
  return listPairs(db).map((pair) => ({
    ...pair,
    ...getDetails(db, pair.id),
    doubtful: doubtful.get(pair.id) ?? 0,
  }));
}
