/**
 * Reads the header of a table. Each kind of table declares the roles of its columns and the words that head them, as
 * `Headings`. `findHeader` then looks down the top rows, past any title, for the one that holds such words.
 */
import { TOP_ROWS, type Row } from './rows.ts';

export class Headings<Role extends string> {
  readonly #words: Readonly<Record<Role, RegExp>>;
  readonly #simplify: (heading: string) => string;

  /** `words` are matched with a cell in lower case, after `simplify` has taken out what does not count. */
  constructor(words: Readonly<Record<Role, RegExp>>, simplify = (heading: string): string => heading) {
    this.#words = words;
    this.#simplify = simplify;
  }

  /** A cell as it is matched. */
  text(cell: string): string {
    return this.#simplify(cell.toLowerCase());
  }

  /** Whether the cell heads a column with one of the roles. */
  is(cell: string, ...roles: readonly Role[]): boolean {
    const text = this.text(cell);
    return roles.some((role) => this.#words[role].test(text));
  }

  /** The first declared role that the cell heads. */
  roleOf(cell: string): Role | undefined {
    return (Object.keys(this.#words) as Role[]).find((role) => this.is(cell, role));
  }

  /** The first column with one of the roles. */
  column(row: Row, ...roles: readonly Role[]): number | undefined {
    const column = row.findIndex((cell) => this.is(cell, ...roles));
    return column < 0 ? undefined : column;
  }
}

export interface HeaderRules<Columns> {
  /** The columns that a row names, or nothing if it is not a header. */
  readonly columnsOf: (row: Row, index: number) => Columns | undefined;
  /** Whether a row that is not a header is data rather than a title, so that no header can follow. */
  readonly isData?: (row: Row, index: number) => boolean;
  /** Whether a header may take several rows, of which the last counts. */
  readonly mayBeStacked?: boolean;
}

/** The header's row, and the columns that it names. */
export function findHeader<Columns>(
  table: readonly Row[],
  { columnsOf, isData, mayBeStacked }: HeaderRules<Columns>,
): { index: number; columns: Columns } | undefined {
  let header: { index: number; columns: Columns } | undefined;
  for (const [index, row] of table.slice(0, TOP_ROWS).entries()) {
    const columns = columnsOf(row, index);
    if (columns !== undefined) header = { index, columns };
    if (columns === undefined ? isData?.(row, index) : !mayBeStacked) break;
  }
  return header;
}
