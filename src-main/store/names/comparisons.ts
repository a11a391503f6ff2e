import type { Db } from '../database.ts';
import { stampOf } from './lists.ts';
import type { Compared, NameMethod, PairIds, PairVerdict } from './records.ts';

/** What a comparison found. It is outside the history, and apart from the verdicts on it. */
export interface Comparison {
  readonly method: NameMethod;
  /** What `stateOf` gave when it began. */
  readonly state: string;
  readonly pairs: Int32Array;
}

const OF_LISTS = 'roster_id = @id AND other_id = @other';

export function stateOf(db: Db, { id, other }: Compared): string {
  return `${stampOf(db, id)} ${stampOf(db, other)}`;
}

/** Replaces the last comparison of the two lists, and drops those of lists that have been removed. */
export function saveComparison(db: Db, { id, other }: Compared, { method, state, pairs }: Comparison): void {
  const bytes = Buffer.from(pairs.buffer, pairs.byteOffset, pairs.byteLength);
  db.exec(`DELETE FROM name_comparisons
             WHERE roster_id NOT IN (SELECT id FROM rosters) OR other_id NOT IN (SELECT id FROM rosters)`);
  db.prepare('REPLACE INTO name_comparisons VALUES (?, ?, ?, ?, ?)').run(
    id,
    other,
    JSON.stringify(method),
    state,
    bytes,
  );
}

export function findComparison(db: Db, lists: Compared): Comparison | undefined {
  const row = db
    .prepare<Compared, { method: string; state: string; pairs: Buffer }>(
      `SELECT method, state, pairs FROM name_comparisons WHERE ${OF_LISTS}`,
    )
    .get(lists);
  if (!row) return undefined;
  // A copy, since the bytes that SQLite gives need not start at a multiple of four.
  const pairs = new Int32Array(new Uint8Array(row.pairs).buffer);
  return { method: JSON.parse(row.method), state: row.state, pairs };
}

export function listVerdicts(db: Db, lists: Compared): [first: number, second: number, PairVerdict][] {
  return db
    .prepare<Compared, [number, number, PairVerdict]>(
      `SELECT first, second, verdict FROM name_verdicts WHERE ${OF_LISTS}`,
    )
    .raw()
    .all(lists);
}

/** Gives the pairs a verdict, or with `null` takes theirs back. */
export function setVerdicts(
  db: Db,
  { id, other }: Compared,
  pairs: readonly PairIds[],
  verdict: PairVerdict | null,
): void {
  const pair = `${OF_LISTS} AND first = @first AND second = @second`;
  const clear = db.prepare(`DELETE FROM name_verdicts WHERE ${pair} AND verdict IS NOT @verdict`);
  const insert = db.prepare(
    `INSERT OR IGNORE INTO name_verdicts (roster_id, other_id, first, second, verdict)
     VALUES (@id, @other, @first, @second, @verdict)`,
  );
  for (const { first, second } of pairs) {
    const row = { id, other, first, second, verdict };
    clear.run(row);
    if (verdict) insert.run(row);
  }
}

/** Takes back every verdict on a name, in all the comparisons of its list. */
export function dropVerdicts(db: Db, list: number, name: number): void {
  db.prepare(
    'DELETE FROM name_verdicts WHERE roster_id = @list AND first = @name OR other_id = @list AND second = @name',
  ).run({ list, name });
}
