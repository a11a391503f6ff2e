/**
 * Tables, in text or in a spreadsheet. A file becomes rows of cells (workbook.ts for XLSX and ODS, delimiters.ts for
 * text), its header is found (headings.ts), and its title and total are dropped (rows.ts). language-columns.ts does
 * this for bilingual tables, and ../lists for names and words. tsv.ts holds the syntax of TSV and CSV.
 */
import type { Languages } from '../../engines/languages/codes.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { textFile, type OutputFile } from '../bytes/output.ts';
import { FIELD_HEADINGS } from '../dictionaries/table/columns.ts';
import { parseTable } from './delimiters.ts';
import { BILINGUAL_HEADINGS, findColumns } from './language-columns.ts';
import type { Row } from './rows.ts';
import { writeCsv, writeSpreadsheetTsv, type Cell } from './tsv.ts';
import { isWorkbookOrDocument, readWorkbook } from './workbook.ts';
import { writeXlsx } from './xlsx-writer.ts';

export interface ChosenColumns {
  readonly source: number;
  readonly target: number;
  /** Whether the first row under any title is a header. */
  readonly hasHeader: boolean;
}

/** What the user has said about how to read a file, in place of what would be detected. */
export interface FileSettings {
  readonly encoding?: string | undefined;
  readonly columns?: ChosenColumns | undefined;
}

/** The rows of a spreadsheet, or of a text that is a table. */
export function readTable(file: InputFile, hints: DecodeHints): Row[] {
  return isWorkbookOrDocument(file) ? readWorkbook(file).rows : parseTable(decodeText(file, hints));
}

/** A table's rows between its title and its total, and the columns that would be read of them. */
export function tableBody(
  table: readonly Row[],
  languages: Languages,
): { rows: readonly Row[]; columns: ChosenColumns } {
  const { header, rows, source, target } = findColumns(table, languages);
  return { rows: header ? [header, ...rows] : rows, columns: { source, target, hasHeader: Boolean(header) } };
}

/** The table with the chosen columns first, under the headings `Source` and `Target`, which every reader knows. */
export function withChosenColumns(table: readonly Row[], languages: Languages, chosen: ChosenColumns): Row[] {
  const { rows } = tableBody(table, languages);
  const headings = chosen.hasHeader ? (rows[0] ?? []) : [];
  const kept = [...headings.keys()].filter(
    (column) =>
      column !== chosen.source &&
      column !== chosen.target &&
      (FIELD_HEADINGS.roleOf(headings[column]!) || BILINGUAL_HEADINGS.is(headings[column]!, 'confidence')),
  );
  const picked = (row: Row): Row =>
    [chosen.source, chosen.target, ...kept].map((column) => row[column] ?? '');
  return [
    ['Source', 'Target', ...picked(headings).slice(2)],
    ...rows.slice(Number(chosen.hasHeader)).map(picked),
  ];
}

export type TableFormat = 'tsv' | 'csv' | 'xlsx';

/** A table as a file for a spreadsheet to open. `name` has no extension. */
export function tableFile(name: string, format: TableFormat, rows: readonly (readonly Cell[])[]): OutputFile {
  const file = `${name}.${format}`;
  if (format === 'xlsx') return writeXlsx(file, rows);
  return textFile(file, format === 'csv' ? writeCsv(rows) : writeSpreadsheetTsv(rows));
}
