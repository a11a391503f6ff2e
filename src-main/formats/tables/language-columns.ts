/**
 * Finds the source and the target column of a bilingual table. A heading can give a role (`Source`), a language
 * (`English`, `en`) or both (`Headword (en)`). The evidence is taken in this order:
 *
 * 1. A column headed by a language that was asked for is that language's, whatever its role. So `Source (ru)` and
 *    `Target (en)` are read in reverse when English to Russian is asked for.
 * 2. A side that is still missing goes to the column headed by its role, or failing that by the opposite role.
 * 3. If a language was not given, a row of any two languages' names is a header too.
 * 4. With no header, the first two columns of text are taken, in the order that their scripts show. For sentence pairs,
 *    unheaded-columns.ts looks further.
 */
import type { Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { canonicalCode, knownLanguage, statedLanguage } from '../../engines/languages/names.ts';
import { MAX_COLUMNS } from '../bytes/limits.ts';
import {
  isInReverse,
  languageNames,
  matchLanguages,
  UNKNOWN,
  type GivenLanguages,
} from '../file-languages.ts';
import { findHeader, Headings } from './headings.ts';
import {
  filledCells,
  hasSeveralCells,
  NUMBER,
  SAMPLE_ROWS,
  withoutTitle,
  withoutTotal,
  type Row,
} from './rows.ts';

/** A bilingual table without its title, header and total, and the place of each column in its rows. */
export interface Columns {
  readonly rows: readonly Row[];
  readonly source: number;
  readonly target: number;
  readonly header?: Row;
  /** The languages that the header gives the two columns. */
  readonly named?: GivenLanguages;
}

type HeadedColumns = Pick<Columns, Side | 'named'>;

export const BILINGUAL_HEADINGS = new Headings({
  source: /^(source|src|original|headword|term|word|оригинал|исходный|слово|термин)( text| текст)?$/,
  target: /^(target|tgt|trg|translation|перевод)( text)?$/,
  confidence: /^(confidence|score|уверенность|оценка)$/,
});

/** Stands in a list of columns' languages for a column that names none. */
const NO_LANGUAGE = '?';

/** Whether the text starts as a dictionary that Slovnik exported does. */
export function isExportHeading(text: string | undefined): boolean {
  return /^"?Headword\b/.test(text ?? '');
}

export function findColumns(table: readonly Row[], languages: Languages): Columns {
  const found = findHeader(table, {
    columnsOf: (row) => {
      const cells = row.slice(0, MAX_COLUMNS);
      return byLanguagesAndRoles(cells, languages) ?? byAnyLanguages(cells, languages);
    },
    // Above a header stand only a title and headings for groups of columns, which have fewer cells.
    isData: (row, index) => hasSeveralCells(row) && filledCells(row) >= filledCells(table[index + 1] ?? []),
  });
  if (found) {
    const [header, rows] = [table[found.index]!, table.slice(found.index + 1)];
    // In an export, a last row that says `total` is the entry for that word.
    return { ...found.columns, header, rows: header.some(isExportHeading) ? rows : withoutTotal(rows) };
  }

  const rows = withoutTotal(withoutTitle(table));
  const [first, second] = textColumns(rows);
  return isInReverse(sample(rows, first), sample(rows, second), languages)
    ? { rows, source: second, target: first }
    : { rows, source: first, target: second };
}

/** Steps 1 and 2. A column that is not found is -1. */
function byLanguagesAndRoles(row: Row, languages: Languages): HeadedColumns | undefined {
  const headings = row.map((cell) => parseHeading(cell, languages));
  const codes = headings.map(({ language }) => language ?? NO_LANGUAGE);
  const [from, to] = matchLanguages(codes, languages);
  const byRole = (role: Side, taken: number): number =>
    headings.findIndex(({ words }, column) => column !== taken && BILINGUAL_HEADINGS.is(words, role));
  let source = from >= 0 ? from : byRole('source', to);
  let target = to >= 0 ? to : byRole('target', from);
  if (source < 0 && to >= 0) source = byRole('target', to);
  if (target < 0 && from >= 0) target = byRole('source', from);
  if (source < 0 || target < 0) return undefined;
  return { source, target, named: { from: headings[source]!.language, to: headings[target]!.language } };
}

/** Step 3. */
function byAnyLanguages(row: Row, languages: Languages): HeadedColumns | undefined {
  if (languages.from !== UNKNOWN && languages.to !== UNKNOWN) return undefined;
  const names = row.map((cell) => (cell.length < 30 && cell !== 'id' ? knownLanguage(cell) : undefined));
  const columns = [...names.keys()].filter((column) => names[column]);
  // Short words spell codes by chance: `no` and `ne` are Norwegian and Nepali.
  const isSure = columns.some((column) => row[column]!.length > 3 || /^(en|ru|de|fr)\b/.test(names[column]!));
  if (!isSure || new Set(columns.map((column) => names[column])).size < 2) return undefined;
  const codes = row.map((cell, at) => names[at] ?? parseHeading(cell, languages).language ?? NO_LANGUAGE);
  const [from, to] = matchLanguages(codes, languages);
  const source = from >= 0 ? from : columns.find((column) => column !== to)!;
  const target = to >= 0 ? to : columns.find((column) => column !== source)!;
  return { source, target, named: { from: codes[source], to: codes[target] } };
}

/** The words that may give a column's role, and its language: any in brackets after a role, or else one asked for. */
function parseHeading(
  cell: string,
  { from, to }: Languages,
): { words: string; language: string | undefined } {
  const [, role = '', code] = /^(.{1,20}?) ?[(（](.{1,40})[)）]$/.exec(cell.toLowerCase()) ?? [];
  if (code && BILINGUAL_HEADINGS.is(role, 'source', 'target'))
    return {
      words: role,
      language: code === UNKNOWN ? undefined : (canonicalCode(code) ?? statedLanguage(code)),
    };
  const words = cell.toLowerCase().replace(/^(\w\w)[-_]\w\w$/, '$1');
  const named = [from, to].filter(
    (language) => language !== UNKNOWN && languageNames(language).includes(words),
  );
  // Between `en-GB` and `en-US`, only the heading's own region tells.
  const hasRegion = named.length > 0 && words !== cell.toLowerCase();
  return { words, language: named.length > 1 || hasRegion ? canonicalCode(cell) : named[0] };
}

/** Columns of row numbers, and empty ones, are skipped. */
function textColumns(rows: readonly Row[]): [number, number] {
  const [first, second] = [0, 1, 2, 3, 4, 5].filter((column) =>
    rows.some((row) => row[column] && !NUMBER.test(row[column])),
  );
  return first === undefined || second === undefined ? [0, 1] : [first, second];
}

export function sample(rows: readonly Row[], column: number): string {
  return rows
    .slice(0, SAMPLE_ROWS)
    .map((row) => row[column] ?? '')
    .join(' ');
}

/** The value of a cell such as `0.85`, `0,85` or `85%`, if it lies between 0 and 1. */
export function parseConfidence(cell: string | undefined): number | undefined {
  if (!cell || !NUMBER.test(cell)) return undefined;
  const value = Number.parseFloat(cell.replace(',', '.')) / (cell.endsWith('%') ? 100 : 1);
  return value >= 0 && value <= 1 ? value : undefined;
}
