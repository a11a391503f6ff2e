import type { Languages } from '../../engines/languages/codes.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { fieldHeaded } from '../dictionaries/table-columns.ts';
import { findColumns, isConfidenceHeading } from './columns.ts';
import { parseTable, type Row } from './table.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';

export interface ChosenColumns {
  readonly source: number;
  readonly target: number;
  /** Whether the first row under any title is a header. */
  readonly hasHeader: boolean;
}

/** What the user has said about how to read a file, in place of what would be detected. */
export interface Reading {
  readonly encoding?: string | undefined;
  readonly columns?: ChosenColumns | undefined;
}

/** The rows of a spreadsheet, or of a text that is a table. */
export function readTable(file: InputFile, hints: DecodeHints): Row[] {
  return isWorkbook(file) ? readWorkbook(file).rows : parseTable(decodeText(file, hints));
}

/** A table's rows between its title and its total, and the columns that would be read of them. */
export function tableBody(
  table: readonly Row[],
  languages: Languages,
): { rows: readonly Row[]; columns: ChosenColumns } {
  const { header, rows, source, target } = findColumns(table, languages);
  return { rows: header ? [header, ...rows] : rows, columns: { source, target, hasHeader: Boolean(header) } };
}

/** The table under a header that no reader can take for other columns than the chosen ones. */
export function withColumns(table: readonly Row[], languages: Languages, chosen: ChosenColumns): Row[] {
  const { rows } = tableBody(table, languages);
  const headings = chosen.hasHeader ? (rows[0] ?? []) : [];
  const kept = [...headings.keys()].filter(
    (column) =>
      column !== chosen.source &&
      column !== chosen.target &&
      (fieldHeaded(headings[column]!) || isConfidenceHeading(headings[column]!)),
  );
  const picked = (row: Row): Row =>
    [chosen.source, chosen.target, ...kept].map((column) => row[column] ?? '');
  return [
    ['Source', 'Target', ...picked(headings).slice(2)],
    ...rows.slice(Number(chosen.hasHeader)).map(picked),
  ];
}
