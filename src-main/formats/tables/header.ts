import type { Languages } from '../../engines/languages/codes.ts';
import { canonicalCode, knownLanguage } from '../../engines/languages/names.ts';
import { MAX_COLUMNS } from '../bytes/limits.ts';
import { languageNames, matchLanguages, UNKNOWN, type GivenLanguages } from '../file-languages.ts';
import { TOP_ROWS, type Row } from './table.ts';

export interface Header {
  /** The header's row, and the columns of the two languages. */
  readonly index: number;
  readonly source: number;
  readonly target: number;
  readonly named: GivenLanguages;
}

const SOURCE = /^(source|src|original|headword|term|word|оригинал|исходный|слово|термин)( text| текст)?$/;
const TARGET = /^(target|tgt|trg|translation|перевод)( text)?$/;

/** A heading is a role, a language, or both, as in `Headword (en)`. */
interface Heading {
  readonly role: string;
  readonly language: string | undefined;
}

/** Whether the text starts as a dictionary that Slovnik wrote does. */
export function isOwnHeading(text: string | undefined): boolean {
  return /^"?Headword\b/.test(text ?? '');
}

/** The row near the top of a table that says which columns hold the source and the target. */
export function findHeader(table: readonly Row[], languages: Languages): Header | undefined {
  for (const [index, row] of table.slice(0, TOP_ROWS).entries()) {
    const headings = row.slice(0, MAX_COLUMNS).map((cell) => parseHeading(cell, languages));
    const codes = headings.map(({ language }) => language ?? '?');
    const [from, to] = matchLanguages(codes, languages);
    const pick = (named: number, role: RegExp, taken: number): number =>
      named >= 0 ? named : headings.findIndex((heading, at) => at !== taken && role.test(heading.role));
    let [source, target] = [pick(from, SOURCE, to), pick(to, TARGET, from)];
    // The one language that is given stands under the other role, so the table is read in reverse.
    if (source < 0 && to >= 0) source = pick(-1, TARGET, to);
    if (target < 0 && from >= 0) target = pick(-1, SOURCE, from);
    if (source < 0 || target < 0) [source, target] = byNamesAlone(row, languages, codes) ?? [-1, -1];
    if (source >= 0 && target >= 0 && source !== target) {
      const [first, second] = [source, target].map((at) => (codes[at] === '?' ? undefined : codes[at]));
      return { index, source, target, named: { from: first, to: second } };
    }
    // Above a header stand only a title and headings for groups of columns, which have fewer cells.
    const [filled, below] = [row, table[index + 1] ?? []].map((cells) => cells.filter(Boolean).length);
    if (filled! > 1 && filled! >= below!) break;
  }
  return undefined;
}

function parseHeading(cell: string, { from, to }: Languages): Heading {
  const [, role = cell.toLowerCase(), code] =
    /^(.{1,20}?) ?[(（](.{1,40})[)）]$/.exec(cell.toLowerCase()) ?? [];
  if (code && (SOURCE.test(role) || TARGET.test(role)))
    return { role, language: code === UNKNOWN ? undefined : (canonicalCode(code) ?? knownLanguage(code)) };
  const name = cell.toLowerCase().replace(/^(\w\w)[-_]\w\w$/, '$1');
  const given = [from, to].filter(
    (language) => language !== UNKNOWN && languageNames(language).includes(name),
  );
  return { role: name, language: given.length > 1 ? canonicalCode(cell) : given[0] };
}

/** With a language left unsaid, a row of two languages' names is a header too. Their codes are put into `codes`. */
function byNamesAlone(row: Row, languages: Languages, codes: string[]): [number, number] | undefined {
  if (languages.from !== UNKNOWN && languages.to !== UNKNOWN) return undefined;
  const found = row
    .slice(0, MAX_COLUMNS)
    .map((cell) => (cell.length < 30 && cell !== 'id' ? knownLanguage(cell) : undefined));
  const columns = [...found.keys()].filter((at) => found[at]);
  // Short words spell codes by chance: `no` and `ne` are Norwegian and Nepali.
  const isSure = columns.some((at) => row[at]!.length > 3 || /^(en|ru|de|fr)\b/.test(found[at]!));
  if (!isSure || new Set(columns.map((at) => found[at])).size < 2) return undefined;
  for (const at of columns) codes[at] = found[at]!;
  const [from, to] = matchLanguages(codes, languages);
  const source = from >= 0 ? from : columns.find((at) => at !== to)!;
  return [source, to >= 0 ? to : columns.find((at) => at !== source)!];
}
