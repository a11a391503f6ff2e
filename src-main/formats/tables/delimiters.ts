/**
 * Splits a text into rows and cells. The delimiter is the first of these that fits: the one that Excel's `sep=` line
 * declares, a tab, a semicolon, a comma, a sign typed by hand. Semicolons and commas also occur inside sentences and
 * names, so each kind of table says in its `DelimiterRules` when they count.
 */
import { changesScript, SAMPLE_ROWS, tidy, TOP_ROWS, type Row } from './rows.ts';
import { parseCsv, parseTsv } from './tsv.ts';
import { parseTyped } from './typed-table.ts';

export interface DelimiterRules {
  /** Whether a semicolon or a comma is the delimiter, judged by the rows that it gives and the text's first lines. */
  readonly accepts: (rows: readonly Row[], delimiter: string, lines: readonly string[]) => boolean;
  /** Whether a tab is the delimiter. By default it is if half of the first lines have one. */
  readonly isTabbed?: (text: string) => boolean;
  /**
   * What the text is expected to hold, which decides the repairs that are safe:
   * - `sentences` or `names`, beside their translations: tabs may pad the columns, and the delimiter may be typed;
   * - `records` of any width, or else a plain list: a tab may be an indent, and a quotation mark may be stray.
   */
  readonly holds: 'sentences' | 'names' | 'records';
}

/** Sentences are full of commas, so a comma separates cells only if it gives every row the same width. */
const SENTENCES: DelimiterRules = {
  holds: 'sentences',
  accepts: (rows) => isRectangular(rows) && rows.filter(isCutSentence).length * 2 <= rows.length,
};

/** The rows of a table of words or sentences. With no delimiter, each line is a row. */
export function parseTable(content: string): Row[] {
  const text = withoutFence(content);
  return splitRows(text, SENTENCES) ?? tidy(parseTsv(text));
}

/** The rows that have any text, or nothing if no delimiter fits. */
export function splitRows(text: string, rules: DelimiterRules): Row[] | undefined {
  const isRecords = rules.holds === 'records';
  const declared = /^sep=(.)\n/.exec(text);
  const declaredRows = declared && parseCsv(text.slice(declared[0].length), declared[1]!);
  if (declaredRows || (declared && !isRecords)) return tidy(declaredRows ?? []);

  const lines = firstLines(isRecords ? text.trimStart() : text);
  const tabbed = lines.filter((line) => (isRecords ? line.trim() : line).includes('\t')).length;
  if (rules.isTabbed?.(text) ?? tabbed * 2 >= lines.length) return splitAtTabs(text, rules);

  for (const delimiter of [';', ',']) {
    const share = lines.filter((line) => line.includes(delimiter)).length / lines.length;
    if (isRecords ? share < 0.5 : !text.includes(delimiter)) continue;
    const rows = tidy(splitCsv(text, delimiter, rules));
    if (rules.accepts(rows, delimiter, lines)) return rows;
  }

  // A second column may be mostly empty, but a tab at the start of a line is then an indent.
  if (isRecords)
    return tabbed > 0 && !lines.some((line) => line.startsWith('\t')) ? splitAtTabs(text, rules) : undefined;
  const typed = parseTyped(text);
  return typed && tidy(typed);
}

/** The lines with text among the first of a file. */
export function firstLines(text: string): string[] {
  return text.split('\n', SAMPLE_ROWS).filter((line) => line.trim());
}

export function splitAtTabs(text: string, { holds }: DelimiterRules): Row[] {
  // A spreadsheet quotes a name that has a comma, even in a table of one column.
  const rows = parseTsv(holds === 'names' ? text.replace(/^"([^"\t\n]+)"$/gm, '$1') : text);
  return tidy(holds === 'records' ? rows : withoutPadding(rows));
}

function splitCsv(text: string, delimiter: string, { holds }: DelimiterRules): Row[] {
  const rows = parseCsv(text, delimiter);
  if (!rows) return holds === 'records' ? text.split('\n').map((line) => line.split(delimiter)) : [];
  return holds === 'sentences' ? rows.map((row) => splitQuotedPair(row, delimiter)) : rows;
}

/** A spreadsheet that did not recognise the delimiter saves some lines as one quoted cell. */
function splitQuotedPair(row: Row, delimiter: string): Row {
  if (row.length !== 1) return row;
  const cells = row[0]!.split(delimiter);
  return cells.length === 2 && changesScript(cells) ? cells : row;
}

/** Two columns that were lined up with as many tabs as each row needed, with one tab between them. */
function withoutPadding(rows: string[][]): string[][] {
  const isPadded = (row: readonly string[]): boolean => !!row[0] && !row[1] && row.slice(2).some(Boolean);
  if (!rows.some(isPadded)) return rows;
  const isPair = (row: readonly string[]): boolean =>
    row.filter(Boolean).length <= 2 && (!isPadded(row) || changesScript(row));
  return rows.every(isPair) ? rows.map((row) => (isPadded(row) ? row.filter(Boolean) : row)) : rows;
}

/** Text copied from a chat or a README may come inside a Markdown fence. */
export function withoutFence(text: string): string {
  const opening = /^\s*```\w*\n/.exec(text);
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening[0].length, -3) : text;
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
