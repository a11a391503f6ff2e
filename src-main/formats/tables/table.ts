import { collapseSpaces } from '../bytes/spaces.ts';
import { parseCsv, parseTsv } from './tsv.ts';
import { changesScript, parseTyped, withoutPadding } from './typed-table.ts';

export type Row = readonly string[];

/** How many rows from the top may be a title or a header. */
export const TOP_ROWS = 6;

/** The rows that have any text, from a table separated by tabs, semicolons, commas or a typed sign. */
export function parseTable(content: string): Row[] {
  const text = withoutFence(content);
  const declared = /^sep=(.)\n/.exec(text);
  if (declared) return tidy(parseCsv(text.slice(declared[0].length), declared[1]!) ?? []);
  const lines = text.split('\n', 200).filter((line) => line.trim());
  if (lines.filter((line) => line.includes('\t')).length * 2 >= lines.length)
    return tidy(withoutPadding(parseTsv(text)));

  // Sentences are full of commas, so a comma divides cells only if it gives every row the same width.
  for (const delimiter of [';', ',']) {
    const rows = tidy(parseCsv(text, delimiter)?.map((row) => unwrapped(row, delimiter)) ?? []);
    if (isRectangular(rows) && rows.filter(isCutSentence).length * 2 <= rows.length) return rows;
  }
  return tidy(parseTyped(text) ?? parseTsv(text));
}

/** A spreadsheet that did not recognise the delimiter saves some lines as one quoted cell. */
function unwrapped(row: Row, delimiter: string): Row {
  if (row.length !== 1) return row;
  const cells = row[0]!.split(delimiter);
  return cells.length === 2 && changesScript(cells) ? cells : row;
}

/** Text copied from a chat or a README may come inside a Markdown fence. */
export function withoutFence(text: string): string {
  const opening = /^\s*```\w*\n/.exec(text);
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening[0].length, -3) : text;
}

export function tidy(rows: readonly Row[]): Row[] {
  return rows
    .map((row) => (row.some(isUntidy) ? row.map(collapseSpaces) : row))
    .filter((row) => row.some(Boolean));
}

function isUntidy(cell: string): boolean {
  return /^\s|\s$|[\t-\r]| {2}/.test(cell);
}

/** Whether the cells are one sentence cut at a comma of its own, as they are when a short plain text is read as CSV. */
function isCutSentence(row: Row): boolean {
  const [first = '', second = ''] = row;
  return /\p{L}$/u.test(first) && /^\p{Ll}/u.test(second) && /[.!?…]\p{P}*$/u.test(row.at(-1)!);
}

function isRectangular(rows: readonly Row[]): boolean {
  const first = rows.slice(0, TOP_ROWS).findIndex((row) => row.length > 1);
  if (first < 0) return false;
  const body = rows.slice(first);
  const width = body[body.length >> 1]!.length;
  return width > 1 && body.filter((row) => row.length === width).length >= Math.max(0.9 * body.length, first);
}
