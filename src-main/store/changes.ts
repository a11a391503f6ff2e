/**
 * The `changes` table: the rows that each edit touched, each with its *other* state as JSON. That is the state which is
 * not in the table now, or NULL for "no such row". Triggers collect the rows, so no feature writes its own inverse.
 *
 * A long text that an edit only altered is left out of the other state, and kept as a patch to the row's text. Edits are
 * undone in order, so the row holds just the text that the patch needs when its turn comes.
 */
import { crc32 } from 'node:zlib';
import { commonEnds } from '../engines/collections/common-ends.ts';
import { Problem } from '../engines/problem.ts';
import type { Db } from './database.ts';
import { EDITED_TABLES, type EditedTable } from './migrations.ts';

/** The ids of the rows that an edit, an undo or a redo touched, by table. */
export type Touched = ReadonlyMap<EditedTable, readonly number[]>;

export type RowState = Record<string, unknown>;

/** The columns that are typed into, or hold many lines. */
const LONG_TEXTS: Partial<Record<EditedTable, string>> = {
  rule_sets: 'text',
  entries: 'article',
  roster_blocks: 'lines',
};

/** A patch is used only if it leaves out this many characters. */
const LEAST_SAVING = 200;
/** Patching takes longer than the edit itself, so it is left out of those that touch more rows of a table. */
const MOST_PATCHED_ROWS = 100;

/** How much of the start and of the end to keep, what goes between, and the checksum of the text that it applies to. */
type Patch = [head: number, tail: number, between: string, checksum: number];

function patchBetween(from: string, to: string): Patch {
  const [head, tail] = commonEnds(from, to, Object.is);
  return [head, tail, to.slice(head, to.length - tail), crc32(from)];
}

function patched(text: unknown, patch: string): string {
  const [head, tail, between, checksum]: Patch = JSON.parse(patch);
  if (typeof text !== 'string' || crc32(text) !== checksum) throw new Problem('history.mismatch');
  return text.slice(0, head) + between + text.slice(text.length - tail);
}

/** A row's other state in full, given the state in which the edit left it. */
export function otherState(
  table: EditedTable,
  change: { other_state: string | null; patch: string | null },
  row: RowState | null,
): RowState | null {
  const state: RowState | null = JSON.parse(change.other_state ?? 'null');
  const column = LONG_TEXTS[table]!;
  return change.patch === null ? state : { ...state, [column]: patched(row?.[column], change.patch) };
}

export class Changes {
  readonly #db: Db;
  readonly #columns = new Map<EditedTable, string[]>();
  #edit: number | null = null;
  #onRow: ((table: EditedTable, id: number) => void) | undefined;

  constructor(db: Db) {
    this.#db = db;
    db.function('current_edit', () => this.#edit);
    db.function('note_row', (table, id) => {
      this.#onRow!(table as EditedTable, id as number);
      return this.#edit;
    });
    db.function('patched', (text, patch) => patched(text, patch as string));
    const columnsOf = db.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck();
    for (const table of EDITED_TABLES) {
      this.#columns.set(table, columnsOf.all(table));
      for (const event of ['INSERT', 'UPDATE', 'DELETE']) {
        const [row, state] = event === 'INSERT' ? ['NEW', 'NULL'] : ['OLD', this.#asJson(table, 'OLD')];
        db.exec(`
          CREATE TEMP TRIGGER ${table}_${event} AFTER ${event} ON ${table} WHEN current_edit() IS NOT NULL BEGIN
            INSERT INTO changes VALUES (note_row('${table}', ${row}.id), '${table}', ${row}.id, ${state}, NULL)
            ON CONFLICT DO NOTHING;
          END`);
      }
    }
  }

  /** Runs `change` as part of an edit. `check` sees each table at its first row, and may refuse it by throwing. */
  collect<Result>(
    edit: number,
    change: () => Result,
    check?: (table: EditedTable) => void,
  ): { result: Result; touched: Touched } {
    const rows = new Map<EditedTable, Set<number>>();
    this.#edit = edit;
    this.#onRow = (table, id) => {
      if (!rows.has(table)) {
        check?.(table);
        rows.set(table, new Set());
      }
      rows.get(table)!.add(id);
    };
    try {
      const result = change();
      return { result, touched: new Map(Array.from(rows, ([table, ids]) => [table, [...ids]])) };
    } finally {
      this.#edit = null;
    }
  }

  touchedBy(edit: number): Touched {
    const rows = this.#db
      .prepare<[number, string], number>('SELECT row_id FROM changes WHERE edit_id = ? AND table_name = ?')
      .pluck();
    const all = EDITED_TABLES.map((table) => [table, rows.all(edit, table)] as const);
    return new Map(all.filter(([, ids]) => ids.length > 0));
  }

  /** Exchanges the two states of an edit's rows, which undoes it or redoes it. */
  exchange(edit: number, touched: Touched): void {
    this.expand(edit, touched);
    for (const table of touched.keys()) {
      const mine = `edit_id = ${edit} AND table_name = '${table}'`;
      this.#db.exec(`
        CREATE TEMP TABLE incoming AS SELECT other_state FROM changes WHERE ${mine} AND other_state IS NOT NULL;
        UPDATE changes SET other_state = (SELECT ${this.#asJson(table, table)} FROM ${table} WHERE id = row_id)
          WHERE ${mine};
        DELETE FROM ${table} WHERE id IN (SELECT row_id FROM changes WHERE ${mine});
        INSERT INTO ${table} SELECT ${this.#fromJson(table)} FROM incoming;
        DROP TABLE incoming`);
    }
    this.compact(edit, touched);
  }

  /**
   * Takes back some rows of an edit for good, and returns them: none when it has no more. The rows that it added go
   * first, since one may hold the unique key of a row that it removed.
   */
  revertSome(edit: number, limit: number): Touched {
    const some = (condition: string): { table: EditedTable; id: number }[] =>
      this.#db
        .prepare<[number, number], { table: EditedTable; id: number }>(
          `SELECT table_name AS "table", row_id AS id FROM changes WHERE edit_id = ? AND ${condition} LIMIT ?`,
        )
        .all(edit, limit);
    const added = some('other_state IS NULL');
    const groups = Map.groupBy(added.length > 0 ? added : some('TRUE'), ({ table }) => table);
    const touched = new Map(Array.from(groups, ([table, rows]) => [table, rows.map(({ id }) => id)]));
    for (const [table, ids] of touched) {
      const these = `edit_id = ${edit} AND table_name = '${table}' AND row_id IN (${ids})`;
      this.#db.exec(`
        DELETE FROM ${table} WHERE id IN (${ids});
        INSERT INTO ${table} SELECT ${this.#fromJson(table)} FROM changes WHERE ${these} AND other_state IS NOT NULL;
        DELETE FROM changes WHERE ${these}`);
    }
    return touched;
  }

  /** Drops an edit's record of up to `limit` rows, and returns whether there was any. */
  forget(edit: number, limit = -1): boolean {
    const some = 'SELECT table_name, row_id FROM changes WHERE edit_id = @edit LIMIT @limit';
    return (
      this.#db
        .prepare(`DELETE FROM changes WHERE edit_id = @edit AND (table_name, row_id) IN (${some})`)
        .run({ edit, limit }).changes > 0
    );
  }

  /** Turns the long texts in an edit's other states into patches. */
  compact(edit: number, touched: Touched): void {
    for (const [table, ids] of touched) {
      const column = LONG_TEXTS[table];
      if (!column || ids.length > MOST_PATCHED_ROWS) continue;
      const mine = `edit_id = ${edit} AND table_name = '${table}'`;
      const texts = this.#db
        .prepare<[], [number, string | null, string | null]>(
          `SELECT id, ${column}, other_state ->> '${column}' FROM changes CROSS JOIN ${table} ON id = row_id WHERE ${mine}`,
        )
        .raw()
        .all();
      for (const [id, text, other] of texts) {
        const patch = text !== null && other !== null && patchBetween(text, other);
        if (!patch || patch[0] + patch[1] < LEAST_SAVING) continue;
        this.#db
          .prepare(
            `UPDATE changes SET patch = ?, other_state = json_remove(other_state, '$.${column}') WHERE ${mine} AND row_id = ?`,
          )
          .run(JSON.stringify(patch), id);
      }
    }
  }

  /** Puts the texts back whole, as they must be before the rows that the patches apply to change. */
  expand(edit: number, touched: Touched): void {
    for (const table of touched.keys()) {
      const column = LONG_TEXTS[table];
      if (!column) continue;
      this.#db.exec(`
        UPDATE changes SET patch = NULL, other_state =
          json_set(other_state, '$.${column}', patched((SELECT ${column} FROM ${table} WHERE id = row_id), patch))
        WHERE edit_id = ${edit} AND table_name = '${table}' AND patch IS NOT NULL`);
    }
  }

  #asJson(table: EditedTable, row: string): string {
    const fields = this.#columns.get(table)!.map((column) => `'${column}', ${row}.${column}`);
    return `json_object(${fields.join(', ')})`;
  }

  #fromJson(table: EditedTable): string {
    const values = this.#columns.get(table)!.map((column) => `other_state ->> '${column}'`);
    return values.join(', ');
  }
}
