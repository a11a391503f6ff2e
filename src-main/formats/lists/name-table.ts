/** A list of names to search: a plain list, or a table of any width with the names in one of its columns. */
import { Problem } from '../../engines/problem.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { collapseSpaces } from '../bytes/spaces.ts';
import type { TellLeftOut } from '../documents/left-out.ts';
import { splitRows, withoutFence, type DelimiterRules } from '../tables/delimiters.ts';
import { findHeader, Headings } from '../tables/headings.ts';
import {
  hasSeveralCells,
  NUMBER,
  SAMPLE_ROWS,
  TOP_ROWS,
  usedColumns,
  withoutTotal,
  type Row,
} from '../tables/rows.ts';
import { parseCsv } from '../tables/tsv.ts';
import { isWorkbookOrDocument, readListRows } from '../tables/workbook.ts';

export interface NameTable {
  readonly header?: string[];
  /** All as wide as each other and as the header. */
  readonly rows: string[][];
  /** The column that is likeliest to hold the names. */
  readonly column: number;
}

const HEADINGS = new Headings(
  {
    fullName: /^((full|person|display) ?names?|names?|ф ?и ?о|фамилия,? имя(,? отчество)?|полное имя|имена)$/,
    surname: /^(surnames?|(last|family) ?names?|фамили[яи]|nachname|nom|apellidos?|cognome|nazwisko)$/,
    givenName: /^((first|given) ?names?|forenames?|имя|vorname|prénom|nombre|imię)$/,
    otherName: /^(.+ names?|names? .+|(имя|фамилия) .+|авторы?|названи[ея]|original|оригинал)$/,
    person: /^(authors?|persons?|source)$/,
    /** Some of these are also surnames, as in `Max,Born`, so it takes two to make a header. */
    detail:
      /^(id|no|№|#|№ п\/п|number|code|year|date|born|age|city|country|e ?mail|phone|title|target|translation|count|notes?|comments?|номер|код|год|дата|возраст|город|страна|телефон|примечани[ея]|отчество)$/,
    /** The only words that head a table of one column. */
    onlyColumn: /^((full|last|first|family|given) ?names?|(sur)?names?|ф ?и ?о|фамили[яи]|имя|имена)$/,
  },
  (heading) => heading.replace(/[\s_.:-]+/g, ' ').trim(),
);

/** The columns of names, the likeliest to be wanted first. */
const NAME_ROLES = ['fullName', 'surname', 'givenName', 'otherName'] as const;

/** A list of names from text, CSV, TSV or XLSX. In a plain list every line is a name, commas and all. */
export function readNameTable(file: InputFile, hints?: DecodeHints, tell?: TellLeftOut): NameTable {
  const table = readAnyForm(file, hints, tell);
  if (table.rows.length === 0) throw new Problem('names.none', { file: file.name });
  return table;
}

function readAnyForm(file: InputFile, hints?: DecodeHints, tell?: TellLeftOut): NameTable {
  if (isWorkbookOrDocument(file)) return fromTable(readListRows(file, tell));
  const text = withoutFence(decodeText(file, hints));
  const isCsv = /\.csv(\.gz)?$/i.test(file.name);
  const table = splitRows(text, delimiterRules(isCsv));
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

function delimiterRules(isCsv: boolean): DelimiterRules {
  return {
    holds: 'records',
    accepts(rows, delimiter, lines) {
      const sample = rows.slice(0, SAMPLE_ROWS);
      if (sample.filter((row) => row.length > 1).length * 2 < sample.length) return false;
      if (delimiter === ';' || headerRow(sample) >= 0) return true;
      // `Dumas, Alexandre` has a space after its comma, which a program that writes a table does not put.
      const isTight = lines.filter((line) => /,(\S|$)/.test(line)).length * 2 > lines.length;
      const hasNumbers = sample.every((row) => row.some((cell) => NUMBER.test(cell)));
      return isTight && (isCsv || hasNumbers || lines[0]!.includes('","'));
    },
  };
}

/** The header's row, or -1. Only rows with one cell, such as a title, may stand above it. */
function headerRow(table: readonly Row[]): number {
  if (!table.slice(0, TOP_ROWS).some(hasSeveralCells))
    return table.length > 1 && HEADINGS.is(table[0]!.find(Boolean)!, 'onlyColumn') ? 0 : -1;
  const header = findHeader(table, {
    columnsOf: (row, index) =>
      hasSeveralCells(row) && isHeader(row, table.slice(index + 1, SAMPLE_ROWS)) ? row : undefined,
    isData: hasSeveralCells,
  });
  return header?.index ?? -1;
}

function isHeader(row: Row, below: readonly Row[]): boolean {
  const standsOverNumbers = (cell: string, column: number): boolean =>
    /^\D+$/.test(HEADINGS.text(cell)) &&
    below.length > 2 &&
    below.every((cells) => NUMBER.test(cells[column] ?? ''));
  return (
    row.some((cell) => HEADINGS.is(cell, ...NAME_ROLES)) ||
    row.filter((cell) => HEADINGS.is(cell, 'person', 'detail')).length > 1 ||
    row.some(standsOverNumbers)
  );
}

/** The column that a heading names, or else the first with about as many different words as any. */
function likeliestColumn(header: Row | undefined, rows: readonly Row[]): number {
  for (const role of [...NAME_ROLES, 'person'] as const) {
    const column = HEADINGS.column(header ?? [], role);
    if (column !== undefined) return column;
  }
  const sample = rows.slice(0, SAMPLE_ROWS);
  const scores = (sample[0] ?? []).map(
    (_, column) =>
      new Set(sample.map((row) => row[column]!).filter((cell) => /^\p{L}[^\d@/]{0,60}$/u.test(cell))).size,
  );
  return Math.max(
    0,
    scores.findIndex((score) => score >= 0.8 * Math.max(...scores)),
  );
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
