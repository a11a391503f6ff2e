import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { tooLarge, type InputFile } from '../bytes/input.ts';
import { MAX_BYTES } from '../bytes/limits.ts';
import { isZip } from '../bytes/zip.ts';
import { leftOutOf, type TellLeftOut } from '../documents/left-out.ts';
import { documentFormat, readDocumentTable, type DocumentFormat } from '../documents/tables.ts';
import { isOds, odsSheets } from './ods-reader.ts';
import { hasSeveralCells, tidy, type Row } from './rows.ts';
import { isXlsx, xlsxSheets } from './xlsx-reader.ts';

export interface Workbook {
  readonly format: 'XLSX' | 'ODS' | DocumentFormat;
  readonly rows: Row[];
  readonly otherSheets: number;
  /** What a document holds besides its table. */
  readonly leftOut?: readonly Message[];
}

/** Whether the file is an Excel workbook or its OpenDocument counterpart, or a document, whose table serves as a sheet. */
export function isWorkbookOrDocument(file: InputFile): boolean {
  return (isZip(file) && (isOds(file) || isXlsx(file))) || documentFormat(file) !== undefined;
}

/** The rows of a list of names or words. In a document, it may be plain lines. */
export function readListRows(file: InputFile, tell?: TellLeftOut): Row[] {
  const document = documentFormat(file);
  const {
    rows,
    otherSheets: count,
    leftOut = [],
  }: Omit<Workbook, 'format'> = document
    ? { otherSheets: 0, ...readDocumentTable(file, document, true) }
    : readWorkbook(file);
  const sheets = count > 0 ? [{ id: 'document.leftOut.otherSheets', values: { count } } as const] : [];
  for (const sentence of leftOutOf(file.name, [...sheets, ...leftOut])) tell?.(sentence);
  return rows;
}

/** The rows of the first visible sheet that has two columns. A formula gives the value that was saved with it. */
export function readWorkbook(file: InputFile): Workbook {
  const document = documentFormat(file);
  if (document) return { format: document, otherSheets: 0, ...readDocumentTable(file, document, false) };
  const format = isOds(file) ? 'ODS' : 'XLSX';
  const sheets = format === 'ODS' ? odsSheets(file) : xlsxSheets(file);
  // Cells share their texts, so a small workbook can hold any amount.
  let characters = 0;
  for (const sheet of sheets) for (const row of sheet) for (const cell of row) characters += cell.length;
  if (characters > MAX_BYTES) throw tooLarge(file.name);
  const tables = sheets.map(tidy).filter((rows) => rows.length > 0);
  if (tables.length === 0) throw new Problem('file.empty', { file: file.name });
  const rows = tables.find((table) => table.some(hasSeveralCells)) ?? tables[0]!;
  return { format, rows, otherSheets: tables.length - 1 };
}
