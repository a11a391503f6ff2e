import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { Problem } from '../engines/problem.ts';
import type { Db } from './database.ts';
import { identityOf } from './system.ts';

/** SQLite's header, which counts the file's pages and the connections that have changed it. */
const HEADER_BYTES = 100;

/**
 * Holding its lock, SQLite takes the file on trust. It would go on saving edits into one that has been deleted, and
 * would mix its pages with those of one copied over it. So every write first looks at what is on the disk.
 */
export class FileGuard {
  readonly #db: Db;
  readonly #file: string;
  readonly #identity: string | undefined;
  /** Kept until the connection has closed: on POSIX systems, closing any handle of a file releases its locks. */
  readonly #handle: number;
  #seen: { state: string; changes: number } | undefined;

  constructor(db: Db, file: string) {
    this.#db = db;
    this.#file = file;
    this.#identity = identityOf(file);
    this.#handle = openSync(file, 'r');
    this.#remember();
  }

  /** Runs `change` as one transaction, provided that the file is where and what it was. */
  write<Result>(change: () => Result): Result {
    const transaction = this.#db.transaction(change);
    if (this.#db.inTransaction || this.#db.memory) return transaction();
    this.#check();
    // After a failure SQLite may restore the header later, when the disk lets it.
    this.#seen = undefined;
    const result = transaction();
    this.#remember();
    return result;
  }

  close(): void {
    closeSync(this.#handle);
  }

  #check(): void {
    const file = this.#file;
    // Windows does not let an open file move, and some of its drives give files no lasting identity.
    if (process.platform !== 'win32' && identityOf(file) !== this.#identity)
      throw new Problem('project.moved', { file });
    if (this.#seen?.changes === this.changes() && this.#seen.state !== this.#state())
      throw new Problem('project.overwritten', { file });
    if (!existsSync(`${file}-journal`)) {
      // SQLite keeps its journal open, and a deleted one is no help after a crash. This makes it start another.
      this.#db.pragma('journal_mode = MEMORY');
      this.#db.pragma('journal_mode = DELETE');
    }
  }

  #remember(): void {
    this.#seen = { state: this.#state(), changes: this.changes() };
  }

  #state(): string {
    const header = Buffer.alloc(HEADER_BYTES);
    readSync(this.#handle, header, 0, HEADER_BYTES, 0);
    return `${fstatSync(this.#handle).size} ${header.toString('hex')}`;
  }

  /** How many rows this connection has written. Any written past the guard explain a different header. */
  changes(): number {
    return this.#db.prepare<[], number>('SELECT total_changes()').pluck().get()!;
  }
}
