import { locateRow, nearestRow, pageOf, type Position, type Rows } from '../engines/paging.ts';
import type { EntryStatus, Page, Range } from '../store/records.ts';

/**
 * A filtered list that the user goes through, deciding on each row. A row is addressed by its index, which changes
 * with the filter and with decisions, or by its key, which does not. The renderer's half is `use-review-list.ts`.
 */
export class ReviewList<Row, Key> {
  readonly #rows: () => Rows<Row>;
  readonly #hasKey: (row: Row, key: Key) => boolean;

  /** `rows` returns the rows that pass the filter now. It is called again after a decision, so it should cache. */
  constructor(rows: () => Rows<Row>, hasKey: (row: Row, key: Key) => boolean) {
    this.#rows = rows;
    this.#hasKey = hasKey;
  }

  page<Item>(range: Range, toItem: (row: Row) => Item): Page<Item> {
    return pageOf(this.#rows(), range, toItem);
  }

  /** Returns the row at an index, or the nearest row. */
  at(index: number): Position<Row> {
    return nearestRow(this.#rows(), index);
  }

  /** Returns the index of a row, or null if the filter hides it. */
  locate(key: Key): number | null {
    return locateRow(this.#rows(), (row) => this.#hasKey(row, key));
  }

  /** Runs `save`, which gives a row a status, and returns the row to review next. A reopened row stays selected. */
  decide(key: Key, status: EntryStatus, save: () => void): Position<Row> {
    const index = this.locate(key) ?? 0;
    save();
    // If the filter now hides the row, the next one has taken its index.
    const row = this.#rows()[index];
    const isStillListed = row !== undefined && this.#hasKey(row, key);
    return this.at(isStillListed && status !== 'open' ? index + 1 : index);
  }
}

export const hasKey = (row: { readonly key: string }, key: string): boolean => row.key === key;
