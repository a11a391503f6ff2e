/** Pages and positions of a list in memory. They are here so that a worker thread that holds a list can use them too. */

/** An array or a typed array. */
export interface Rows<Row> extends ArrayLike<Row> {
  findIndex(test: (row: Row) => boolean): number;
}

export interface Position<Row> {
  readonly index: number;
  readonly total: number;
  /** Undefined if the list is empty. */
  readonly row: Row | undefined;
}

export function pageOf<Row, Item>(
  rows: Rows<Row>,
  { offset, limit }: { offset: number; limit: number },
  toItem: (row: Row) => Item,
): { total: number; items: Item[] } {
  const length = Math.max(0, Math.min(limit, rows.length - offset));
  return { total: rows.length, items: Array.from({ length }, (_, index) => toItem(rows[offset + index]!)) };
}

/** Returns the row at an index, or the nearest row if the index is out of range. */
export function nearestRow<Row>(rows: Rows<Row>, wanted: number): Position<Row> {
  const index = Math.max(0, Math.min(wanted, rows.length - 1));
  return { index, total: rows.length, row: rows[index] };
}

/** Returns the index of the first row that passes the test, or null. */
export function locateRow<Row>(rows: Rows<Row>, test: (row: Row) => boolean): number | null {
  const index = rows.findIndex(test);
  return index < 0 ? null : index;
}
