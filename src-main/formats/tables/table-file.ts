import { textFile } from '../bytes/output.ts';
import type { OutputFile } from '../dictionaries/model.ts';
import { writeCsv, writeSpreadsheetTsv, type Cell } from './tsv.ts';
import { writeXlsx } from './xlsx-writer.ts';

export type TableFormat = 'tsv' | 'csv' | 'xlsx';

/** A table as a file for a spreadsheet to open. `name` has no extension. */
export function tableFile(name: string, format: TableFormat, rows: readonly (readonly Cell[])[]): OutputFile {
  const file = `${name}.${format}`;
  if (format === 'xlsx') return writeXlsx(file, rows);
  return textFile(file, format === 'csv' ? writeCsv(rows) : writeSpreadsheetTsv(rows));
}
