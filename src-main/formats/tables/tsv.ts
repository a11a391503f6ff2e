import { CsvError, parse } from 'csv-parse/sync';

export type Cell = string | number;

/** A spreadsheet takes a cell that starts so for a formula. Apostrophes count too, so that the guard can be undone. */
const FORMULA = /^'*[=+\-@]/;
const GUARDED = /^'+[=+\-@]/;

const HEAD_LETTERS = 100_000;

/** One line of plain TSV, for other programs: nothing is quoted. */
export function tsvLine(cells: readonly Cell[]): string {
  return `${cells.map(oneLine).join('\t')}\n`;
}

/** TSV that Excel opens as UTF-8, with every text cell as text. */
export function writeSpreadsheetTsv(rows: Iterable<readonly Cell[]>): string {
  return `\ufeff${Array.from(rows, (cells) => tsvLine(cells.map(spreadsheetCell))).join('')}`;
}

/** CSV that Excel opens as UTF-8, with every text cell quoted and none a formula. */
export function writeCsv(rows: Iterable<readonly Cell[]>): string {
  const csvCell = (cell: Cell): Cell =>
    typeof cell === 'number' || !cell ? cell : quote(oneLine(cell).trim());
  return `\ufeff${Array.from(rows, (cells) => `${cells.map(csvCell).join(',')}\r\n`).join('')}`;
}

function oneLine(cell: Cell): string {
  return String(cell).replace(/[\t-\r\u0085\u2028\u2029]+/g, ' ');
}

function spreadsheetCell(cell: Cell): Cell {
  if (typeof cell === 'number') return cell;
  const text = oneLine(cell).trim();
  return FORMULA.test(text) || text.includes('"') ? quote(text) : text;
}

function quote(text: string): string {
  return `"${FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/**
 * The cells of each line. In plain TSV a quotation mark is text, and in a spreadsheet's it is syntax;
 * the file as a whole shows which it is.
 */
export function parseTsv(text: string): string[][] {
  const rows = text.includes('"') ? parseQuoted(text, '\t') : undefined;
  return rows && isQuotedBySpreadsheet(rows)
    ? rows.map((row) => row.map(cellText))
    : text.split('\n').map((line) => line.split('\t'));
}

/** The cells of each record, or nothing if the quotation marks are not those of CSV. */
export function parseCsv(text: string, delimiter: string): string[][] | undefined {
  return parseQuoted(text, delimiter)?.map((row) => row.map(cellText));
}

interface ParsedCell {
  readonly text: string;
  readonly quoted: boolean;
}

function parseQuoted(text: string, delimiter: string): ParsedCell[][] | undefined {
  // The parser copies all that it is given, and most plain files show a stray quotation mark in their first lines.
  const headEnd = text.indexOf('\n', HEAD_LETTERS);
  const head = headEnd < 0 ? undefined : parseRecords(text.slice(0, headEnd + 1), delimiter);
  if (head instanceof CsvError && head.code !== 'CSV_QUOTE_NOT_CLOSED') return undefined;
  const rows = parseRecords(text, delimiter);
  return rows instanceof CsvError ? undefined : rows;
}

function parseRecords(text: string, delimiter: string): ParsedCell[][] | CsvError {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      trim: delimiter !== '\t',
      cast: (value, { quoting }): ParsedCell => ({ text: value, quoted: quoting }),
    }) as unknown as ParsedCell[][];
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

function isQuotedBySpreadsheet(rows: readonly ParsedCell[][]): boolean {
  const cells = rows.flat();
  const quoted = cells.filter((cell) => cell.quoted).map((cell) => cell.text);
  const bare = cells.filter((cell) => !cell.quoted).map((cell) => cell.text);
  // A quotation that runs over several sentences of a plain file looks like one cell with tabs in it.
  const tabbed = rows.filter((row) => row.some(({ text }) => text.includes('\t')));
  if (tabbed.length > 0) {
    const width = rows.reduce((most, row) => Math.max(most, row.length), 2);
    const isWhole = (row: readonly ParsedCell[]): boolean =>
      row.length === width && !row.some(({ text }) => text.includes('\t') && text.includes('\n'));
    return tabbed.length * 2 <= rows.length && tabbed.every(isWhole);
  }
  if (quoted.some((text) => /["\n]/.test(text) || GUARDED.test(text))) return true;
  // Some programs quote all text; Excel quotes just the cells with a comma.
  if (!bare.some((text) => /\p{L}/u.test(text))) return true;
  return quoted.every((text) => /[,;]/.test(text)) && !bare.some((text) => /\p{L},/u.test(text));
}

function cellText({ text, quoted }: ParsedCell): string {
  return quoted && GUARDED.test(text) ? text.slice(1) : text;
}

/** Each line's word, so that a table's other columns do no harm. An empty line gives an empty word. */
export function firstCells(text: string): string[] {
  if (text === '') return [];
  return parseTsv(text.replace(/\n$/, '')).map(
    (cells) => cells.map((cell) => cell.trim()).find(Boolean) ?? '',
  );
}
