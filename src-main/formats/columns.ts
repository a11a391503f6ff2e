import { isInScriptOf, languageNames, type Languages } from './languages.ts';
import { TOP_ROWS, type Row } from './table.ts';

/** A bilingual table without its title and header, and the place of each column in its rows. */
export interface Columns {
  readonly rows: readonly Row[];
  readonly source: number;
  readonly target: number;
}

const SOURCE_HEADINGS =
  /^(source|src|original|headword|term|word|оригинал|исходный|слово|термин)( text| текст)?$/;
const TARGET_HEADINGS = /^(target|tgt|trg|translation|перевод)( text)?$/;
const NUMBER = /^[-+]?\d*[.,]?\d+(e[-+]?\d+)? ?%?$/i;

/** Finds the two languages' columns: by a header, else as the first two with text, in the order their scripts show. */
export function findColumns(table: readonly Row[], languages: Languages): Columns {
  const headed = byHeader(table, languages);
  if (headed) return headed;

  const firstWide = table.slice(0, TOP_ROWS).findIndex((row) => row.length > 1);
  const rows = table.slice(Math.max(firstWide, 0));
  const [first, second] = textColumns(rows);
  const [left, right] = [first, second].map((column) => sample(rows, column)) as [string, string];
  const { from, to } = languages;
  const isReversed = isInScriptOf(left, to) && isInScriptOf(right, from) && !isInScriptOf(left, from);
  return isReversed ? { rows, source: second, target: first } : { rows, source: first, target: second };
}

function byHeader(table: readonly Row[], { from, to }: Languages): Columns | undefined {
  const [fromNames, toNames] = [languageNames(from), languageNames(to)];
  for (const [index, row] of table.slice(0, TOP_ROWS).entries()) {
    const headings = row.map((cell) => cell.toLowerCase());
    const find = (names: readonly string[], role: RegExp): number => {
      const named = headings.findIndex((heading) =>
        names.includes(heading.replace(/^(\w\w)[-_]\w\w$/, '$1')),
      );
      return named >= 0 ? named : headings.findIndex((heading) => role.test(heading));
    };
    const [source, target] = [find(fromNames, SOURCE_HEADINGS), find(toNames, TARGET_HEADINGS)];
    if (source >= 0 && target >= 0 && source !== target)
      return { rows: table.slice(index + 1), source, target };
    // Only a title stands above a header.
    if (row.filter(Boolean).length > 1) break;
  }
  return undefined;
}

/** Columns of row numbers, and empty ones, are passed over. */
function textColumns(rows: readonly Row[]): [number, number] {
  const [first, second] = [0, 1, 2, 3, 4, 5].filter((column) =>
    rows.some((row) => row[column] && !NUMBER.test(row[column])),
  );
  return first === undefined || second === undefined ? [0, 1] : [first, second];
}

function sample(rows: readonly Row[], column: number): string {
  return rows
    .slice(0, 200)
    .map((row) => row[column] ?? '')
    .join(' ');
}

/** The value of a cell such as `0.85`, `0,85` or `85%`, if it lies between 0 and 1. */
export function parseShare(cell: string | undefined): number | undefined {
  if (!cell || !NUMBER.test(cell)) return undefined;
  const value = Number.parseFloat(cell.replace(',', '.')) / (cell.endsWith('%') ? 100 : 1);
  return value >= 0 && value <= 1 ? value : undefined;
}
