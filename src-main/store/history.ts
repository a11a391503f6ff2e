import type { Message } from '../../src-messages/index.ts';
import { Changes, otherState, type RowState, type Touched } from './changes.ts';
import type { Db } from './database.ts';
import type { EditedTable } from './migrations.ts';
import type { EditRecord } from './records.ts';
import { finish, inSlices, MustWait, runSlice, tolerating, type Slices, type Steps } from './slices.ts';

/** Typing that pauses for longer than this starts a new edit. */
const PAUSE_MS = 5000;

/** The values of `edits.undone` other than 0. */
const UNDONE = 1;
const UNFINISHED = 2;

/** So many rows are taken back or forgotten in one transaction. */
const ROWS_AT_ONCE = 1000;

/** From this many rows on, what is held in memory is read anew rather than patched. */
export const LARGE_EDIT_ROWS = 1000;

interface Followers {
  /** Runs a change as one transaction. */
  readonly write: <Result>(change: () => Result) => Result;
  /** Brings what the file derives from the rows up to date, inside the same transaction. */
  readonly during: (touched: Touched) => void;
  /** Called once the change is on the disk. */
  readonly after: (touched: Touched) => void;
  /** Called instead for a large edit: when it is whole, or when it has been taken back. */
  readonly afterLarge: (touched: Touched) => void;
}

export interface LargeEdit<Result> {
  /** Others see what each slice writes, so the row that makes the rest visible, such as a text's own, comes last. */
  readonly steps: Steps<Result>;
  /** About how many rows it writes. */
  readonly rows: number;
  /** The tables that other edits must leave alone meanwhile: those that it reads, or in which it changes rows. */
  readonly holds: readonly EditedTable[];
  readonly describe: (result: Result) => EditRecord;
}

/**
 * Undo and redo for every edited table. An edit is the set of rows that it touched, each with its other state (see
 * `changes.ts`). Exchanging the two states undoes the edit, and exchanging them again redoes it.
 *
 * An edit is one transaction, unless it is large. A large edit takes many, between which other edits may be made, and
 * is marked as unfinished until the last. An unfinished edit that nobody is working on is taken back before anything
 * else is written, so after a failure or a crash there is all of it or none.
 */
export class History {
  readonly #db: Db;
  readonly #followers: Followers;
  readonly #changes: Changes;
  #run: { key: string; id: number; at: number; touched: Touched } | undefined;
  /** What the large edit being saved holds. */
  #held: readonly EditedTable[] | undefined;
  #abandoned: number | undefined;

  constructor(db: Db, followers: Followers) {
    this.#db = db;
    this.#followers = followers;
    this.#changes = new Changes(db);
    this.#abandoned = db
      .prepare<[], number>(`SELECT id FROM edits WHERE undone = ${UNFINISHED}`)
      .pluck()
      .get();
  }

  /** Whether the tables show part of a large edit, which must not get into an export or a computation. */
  get showsPart(): boolean {
    return Boolean(this.#held?.length);
  }

  /** Whether the large edit being saved keeps other edits from this table. */
  holds(table: EditedTable): boolean {
    return Boolean(this.#held?.includes(table));
  }

  /** Takes back a large edit that a crash or a failure left unfinished, if there is one. */
  recover(): void {
    if (!this.#held) finish(this.#takeBack());
  }

  /**
   * Runs `change` as one saved, undoable edit. Successive edits with the same `runKey`, such as keystrokes,
   * are undone together. An edit that touches no row is not recorded and leaves redo as it was.
   */
  edit<Result>(change: () => Result, describe: (result: Result) => EditRecord, runKey?: string): Result {
    this.recover();
    const now = Date.now();
    const last = this.#run;
    const run = last && last.key === runKey && now - last.at < PAUSE_MS ? last : undefined;
    const id = run?.id ?? this.#nextId();
    const { result, touched, all } = this.#followers.write(() => {
      if (run) this.#changes.expand(id, run.touched);
      const { result, touched } = this.#changes.collect(id, change, (table) => {
        if (this.holds(table)) throw new MustWait();
      });
      if (touched.size > 0 && !run)
        for (const undone of this.#record(id, describe(result), now)) this.#changes.forget(undone);
      const all = run ? this.#changes.touchedBy(id) : touched;
      this.#changes.compact(id, all);
      this.#followers.during(touched);
      return { result, touched, all };
    });
    if (touched.size > 0) {
      this.#run = runKey === undefined ? undefined : { key: runKey, id, at: now, touched: all };
      this.#followers.after(touched);
    }
    return result;
  }

  /** Saves one undoable edit in slices. Only one runs at a time. */
  *editInSlices<Result>({ steps, rows, holds, describe }: LargeEdit<Result>): Slices<Result> {
    this.recover();
    const id = this.#nextId();
    const all = new Map<EditedTable, number[]>();
    let count = 0;
    let undone: number[] = [];
    const slice = (): IteratorResult<void, Result> => {
      const { result: step, touched } = this.#changes.collect(id, () => runSlice(steps));
      this.#followers.during(touched);
      for (const [table, ids] of touched) {
        const earlier = all.get(table) ?? all.set(table, []).get(table)!;
        for (const row of ids) earlier.push(row);
        count += ids.length;
      }
      if (step.done) this.#db.prepare('DELETE FROM edits WHERE id = ?').run(id);
      else this.#db.prepare(`INSERT OR IGNORE INTO edits VALUES (?, '', '', 0, ${UNFINISHED})`).run(id);
      if (step.done && count > 0) undone = this.#record(id, describe(step.value), Date.now());
      return step;
    };

    this.#run = undefined;
    this.#held = holds;
    let step: IteratorResult<void, Result> | undefined;
    try {
      while (!(step = this.#followers.write(slice)).done) yield Math.min(count / (rows || 1), 1);
    } catch (error) {
      if (step) this.#abandoned = id;
      // What cannot be taken back now is tried again before the next edit, and on opening.
      yield* tolerating(this.#takeBack());
      throw error;
    } finally {
      this.#held = undefined;
    }
    this.#run = undefined;
    if (count >= LARGE_EDIT_ROWS) this.#followers.afterLarge(all);
    else if (count > 0) this.#followers.after(all);
    // The edit is saved. Rows of the history that this fails to drop belong to no edit, and only take space.
    if (undone.length > 0) yield* tolerating(inSlices(this.#forget(undone), this.#followers.write));
    return step.value;
  }

  /** The edit that undo or redo would act on. */
  next(direction: 'undo' | 'redo'): (EditRecord & { id: number }) | undefined {
    const row = this.#db
      .prepare<[], { id: number; label: string; place: string }>(
        direction === 'undo'
          ? 'SELECT * FROM edits WHERE NOT undone ORDER BY id DESC LIMIT 1'
          : `SELECT * FROM edits WHERE id > ifnull((SELECT max(id) FROM edits WHERE NOT undone), 0)
             AND undone = ${UNDONE} ORDER BY id LIMIT 1`,
      )
      .get();
    return row && { id: row.id, label: JSON.parse(row.label), place: JSON.parse(row.place) };
  }

  step(direction: 'undo' | 'redo'): EditRecord | undefined {
    this.#settle();
    const edit = this.next(direction);
    if (!edit) return undefined;
    const touched = this.#changes.touchedBy(edit.id);
    this.#followers.write(() => {
      this.#changes.exchange(edit.id, touched);
      this.#followers.during(touched);
      this.#db.prepare('UPDATE edits SET undone = NOT undone WHERE id = ?').run(edit.id);
    });
    this.#run = undefined;
    this.#followers.after(touched);
    return { label: edit.label, place: edit.place };
  }

  /** What a row was before each edit that changed it, latest first, ending with `null` for the edit that made it. */
  *pastStates<Row>(
    table: EditedTable,
    rowId: number,
  ): Generator<{ edit: number; label: Message; madeAt: number; row: Row | null }, void> {
    const states = this.#db.prepare<
      [string, number],
      Record<'id' | 'made_at' | 'undone', number> & { label: string } & Parameters<typeof otherState>[1]
    >(
      `SELECT id, label, made_at, undone, other_state, patch FROM edits CROSS JOIN changes
       WHERE edit_id = id AND table_name = ? AND row_id = ? AND undone != ${UNDONE} ORDER BY id DESC`,
    );
    let row = this.#db.prepare<[number], RowState>(`SELECT * FROM ${table} WHERE id = ?`).get(rowId) ?? null;
    for (const change of states.iterate(table, rowId)) {
      row = otherState(table, change, row);
      if (change.undone !== UNFINISHED)
        yield { edit: change.id, label: JSON.parse(change.label), madeAt: change.made_at, row: row as Row };
      if (row === null) return;
    }
  }

  clear(): void {
    this.#settle();
    this.#followers.write(() => this.#db.exec('DELETE FROM changes; DELETE FROM edits'));
    this.#run = undefined;
  }

  #settle(): void {
    if (this.#held) throw new MustWait();
    this.recover();
  }

  #nextId(): number {
    return this.#db.prepare<[], number>('SELECT ifnull(max(id), 0) + 1 FROM edits').pluck().get()!;
  }

  /** Adds an edit in place of those that could be redone, and returns their ids. */
  #record(id: number, { label, place }: EditRecord, now: number): number[] {
    const undone = this.#db
      .prepare<[number], number>(`DELETE FROM edits WHERE id >= ? AND undone = ${UNDONE} RETURNING id`)
      .pluck()
      .all(this.next('redo')?.id ?? id);
    this.#db
      .prepare('INSERT INTO edits (id, label, place, made_at) VALUES (?, ?, ?, ?)')
      .run(id, JSON.stringify(label), JSON.stringify(place), now);
    return undone;
  }

  *#forget(edits: readonly number[]): Steps {
    for (const edit of edits) while (this.#changes.forget(edit, ROWS_AT_ONCE)) yield;
  }

  *#takeBack(): Slices<void> {
    const id = this.#abandoned;
    if (id === undefined) return;
    const tables = new Map<EditedTable, readonly number[]>();
    const revertSome = (): boolean => {
      const touched = this.#changes.revertSome(id, ROWS_AT_ONCE);
      this.#followers.during(touched);
      for (const table of touched.keys()) tables.set(table, []);
      if (touched.size === 0) this.#db.prepare('DELETE FROM edits WHERE id = ?').run(id);
      return touched.size > 0;
    };
    try {
      while (this.#followers.write(revertSome)) yield 0;
      this.#abandoned = undefined;
    } finally {
      this.#followers.afterLarge(tables);
    }
  }
}
