import { Problem } from '../../engines/problem.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { MAX_COLUMNS } from '../bytes/limits.ts';
import { collapseSpaces } from '../bytes/spaces.ts';
import { NUMBER, withoutTotal } from '../tables/frame.ts';
import { tidy, withoutFence, type Row } from '../tables/table.ts';
import { parseCsv, parseTsv } from '../tables/tsv.ts';
import { isWorkbook, readWorkbook } from '../tables/workbook.ts';
import { headerRow, likeliestColumn, SAMPLE_ROWS } from './name-columns.ts';

export interface NameTable {
  readonly header?: string[];
  /** All as wide as each other and as the header. */
  readonly rows: string[][];
  /** The column that is likeliest to hold the names. */
  readonly column: number;
}

/** A list of names from text, CSV, TSV or XLSX. In a plain list every line is a name, commas and all. */
export function readNameTable(file: InputFile, hints?: DecodeHints): NameTable {
  const table = readAnyForm(file, hints);
  if (table.rows.length === 0) throw new Problem('names.none', { file: file.name });
  return table;
}

function readAnyForm(file: InputFile, hints?: DecodeHints): NameTable {
  if (isWorkbook(file)) return fromTable(readWorkbook(file).rows);
  const text = withoutFence(decodeText(file, hints));
  const isCsv = /\.csv(\.gz)?$/i.test(file.name);
  const table = parseColumns(text, isCsv);
  if (table) return fromTable(table);
  const rows = parseLines(text);
  return isCsv || /\.tsv(\.gz)?$/i.test(file.name) ? fromTable(rows) : { rows, column: 0 };
}

function fromTable(table: readonly Row[]): NameTable {
  const used = usedColumns(table);
  const cells = table.map((row) => used.map((column) => row[column] ?? ''));
  const at = headerRow(cells);
  const header = cells[at];
  const body = cells.slice(at + 1);
  const rows = header && header.length > 1 ? body.slice(0, withoutTotal(body).length) : body;
  return { ...(header && { header }), rows, column: likeliestColumn(header, rows) };
}

/** Nothing if the text is a plain list. */
function parseColumns(text: string, isCsv: boolean): Row[] | undefined {
  const declared = /^sep=(.)\n/.exec(text);
  const rows = declared && parseCsv(text.slice(declared[0].length), declared[1]!);
  if (rows) return tidy(rows);
  const lines = text
    .trimStart()
    .split('\n', SAMPLE_ROWS)
    .filter((line) => line.trim());
  const tabbed = lines.filter((line) => line.trim().includes('\t')).length;
  if (tabbed * 2 >= lines.length) return tidy(parseTsv(text));

  const delimiters = [';', ','].filter(
    (delimiter) => lines.filter((line) => line.includes(delimiter)).length * 2 >= lines.length,
  );
  for (const delimiter of delimiters) {
    const table = tidy(parseCsv(text, delimiter) ?? splitLines(text, delimiter));
    const sample = table.slice(0, SAMPLE_ROWS);
    if (sample.filter((row) => row.length > 1).length * 2 < sample.length) continue;
    // `Dumas, Alexandre` has a space after its comma, which a program that writes a table does not put.
    const isTight = lines.filter((line) => /,(\S|$)/.test(line)).length * 2 > lines.length;
    const hasNumbers = sample.every((row) => row.some((cell) => NUMBER.test(cell)));
    if (
      delimiter === ';' ||
      headerRow(sample) >= 0 ||
      (isTight && (isCsv || hasNumbers || lines[0]!.includes('","')))
    )
      return table;
  }
  // A second column may be mostly empty, but a tab at the start of a line is then an indent.
  return tabbed > 0 && !lines.some((line) => line.startsWith('\t')) ? tidy(parseTsv(text)) : undefined;
}

/** For a table with a stray quotation mark. */
function splitLines(text: string, delimiter: string): Row[] {
  return text.split('\n').map((line) => line.split(delimiter));
}

/** A spreadsheet that saves one column puts quotation marks round the names that have a comma. */
function parseLines(text: string): string[][] {
  const rows: string[][] = [];
  for (const line of text.split('\n')) {
    const name = collapseSpaces(line);
    const unquoted = /^"([^"]|"")*"$/.test(name)
      ? collapseSpaces(parseCsv(name, ',')?.[0]?.[0] ?? name)
      : name;
    if (unquoted) rows.push([unquoted]);
  }
  return rows;
}

function usedColumns(table: readonly Row[]): number[] {
  const used = new Set<number>();
  for (const row of table) {
    for (let column = 0; column < Math.min(row.length, MAX_COLUMNS); column++)
      if (row[column]) used.add(column);
  }
  return [...used].sort((one, other) => one - other);
}
