import { MAX_COLUMNS } from '../bytes/limits.ts';
import { collapseSpaces } from '../bytes/spaces.ts';

export type Row = readonly string[];

/** How many rows from the top may be a title or a header. */
export const TOP_ROWS = 6;

/** How many rows from the top are enough to show what a table holds. */
export const SAMPLE_ROWS = 200;

export const NUMBER = /^[-+]?\d*[.,]?\d+(e[-+]?\d+)? ?%?$/i;

const TOTAL = /^((grand )?total|sum|итого?|всего|общий итог)(:? ?\d*)$/i;
const SENTENCE_END = /[.!?…。！？]\p{P}{0,3}$/u;

/** The rows that have any text, with white space collapsed in each cell. */
export function tidy(rows: readonly Row[]): Row[] {
  return rows
    .map((row) => (row.some(isUntidy) ? row.map(collapseSpaces) : row))
    .filter((row) => row.some(Boolean));
}

function isUntidy(cell: string): boolean {
  return /^\s|\s$|[\t-\r]| {2}/.test(cell);
}

export function filledCells(row: Row): number {
  return row.filter(Boolean).length;
}

export function hasSeveralCells(row: Row): boolean {
  return filledCells(row) > 1;
}

/** Whether the row's first two cells with letters are one in Latin letters and one in others. */
export function changesScript(row: readonly string[]): boolean {
  const [first, second] = row.filter((cell) => /\p{L}/u.test(cell)).map((cell) => /\p{sc=Latin}/u.test(cell));
  return second !== undefined && first !== second;
}

export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text);
}

/**
 * The rows under a title. A spreadsheet pads a title to the table's width, and then it differs from an untranslated
 * sentence only in having no full stop, and in that the rows below it are whole.
 */
export function withoutTitle(table: readonly Row[]): readonly Row[] {
  const isLone = (row: Row): boolean => filledCells(row) === 1;
  const firstWide = table.slice(0, TOP_ROWS).findIndex((row) => row.length > 1);
  const rows = table.slice(Math.max(firstWide, 0));
  const start = rows.slice(0, TOP_ROWS).findIndex((row) => !isLone(row) || !row[0] || endsSentence(row[0]));
  return start > 0 && !rows.slice(start, -1).some(isLone) ? rows.slice(start) : rows;
}

/** The rows above a last one that sums them up. */
export function withoutTotal(rows: readonly Row[]): readonly Row[] {
  const words = rows.at(-1)?.filter((cell) => cell && !NUMBER.test(cell)) ?? [];
  return rows.length > 1 && words.length === 1 && TOTAL.test(words[0]!) ? rows.slice(0, -1) : rows;
}

/** The columns that have any text. */
export function usedColumns(table: readonly Row[]): number[] {
  const used = new Set<number>();
  for (const row of table) {
    for (let column = 0; column < Math.min(row.length, MAX_COLUMNS); column++)
      if (row[column]) used.add(column);
  }
  return [...used].sort((one, other) => one - other);
}
