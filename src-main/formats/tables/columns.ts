import type { Languages } from '../../engines/languages/codes.ts';
import { isInReverse, type GivenLanguages } from '../file-languages.ts';
import { NUMBER, withoutTitle, withoutTotal } from './frame.ts';
import { findHeader, isOwnHeading } from './header.ts';
import type { Row } from './table.ts';

/** A bilingual table without its title, header and total, and the place of each column in its rows. */
export interface Columns {
  readonly rows: readonly Row[];
  readonly source: number;
  readonly target: number;
  readonly header?: Row;
  /** The languages that the header gives the two columns. */
  readonly named?: GivenLanguages;
}

/** Finds the two languages' columns: by a header, else as the first two with text, in the order their scripts show. */
export function findColumns(table: readonly Row[], languages: Languages): Columns {
  const found = findHeader(table, languages);
  if (found) {
    const { index, ...columns } = found;
    const [header, rows] = [table[index]!, table.slice(index + 1)];
    // In an export, a last row that says `total` is the entry for that word.
    return { ...columns, header, rows: header.some(isOwnHeading) ? rows : withoutTotal(rows) };
  }

  const rows = withoutTotal(withoutTitle(table));
  const [first, second] = textColumns(rows);
  const [left, right] = [first, second].map((column) => sample(rows, column)) as [string, string];
  return isInReverse(left, right, languages)
    ? { rows, source: second, target: first }
    : { rows, source: first, target: second };
}

/** Columns of row numbers, and empty ones, are passed over. */
function textColumns(rows: readonly Row[]): [number, number] {
  const [first, second] = [0, 1, 2, 3, 4, 5].filter((column) =>
    rows.some((row) => row[column] && !NUMBER.test(row[column])),
  );
  return first === undefined || second === undefined ? [0, 1] : [first, second];
}

function sample(rows: readonly Row[], column: number): string {
  return rows
    .slice(0, 200)
    .map((row) => row[column] ?? '')
    .join(' ');
}

export function isConfidenceHeading(heading: string): boolean {
  return /^(confidence|score|уверенность|оценка)$/i.test(heading);
}

/** The value of a cell such as `0.85`, `0,85` or `85%`, if it lies between 0 and 1. */
export function parseShare(cell: string | undefined): number | undefined {
  if (!cell || !NUMBER.test(cell)) return undefined;
  const value = Number.parseFloat(cell.replace(',', '.')) / (cell.endsWith('%') ? 100 : 1);
  return value >= 0 && value <= 1 ? value : undefined;
}
