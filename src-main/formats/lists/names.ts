/** A list of names to transcribe, each perhaps beside its expected transcription. */
import { knownLanguage } from '../../engines/languages/names.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { count } from '../bytes/unicode.ts';
import type { TellLeftOut } from '../documents/left-out.ts';
import { splitAtTabs, splitRows, withoutFence, type DelimiterRules } from '../tables/delimiters.ts';
import { findHeader, Headings } from '../tables/headings.ts';
import { changesScript, NUMBER, TOP_ROWS, withoutTotal, type Row } from '../tables/rows.ts';
import { isWorkbookOrDocument, readListRows } from '../tables/workbook.ts';

const HEADINGS = new Headings(
  {
    name: /^((full |last |first |family |sur)?names?|source|original|latin|имя|имена|фамили[яи]|фио|оригинал|латиница)$/,
    expected:
      /^(expected( form)?|trans(cription|literation|lation)|target|(in )?russian|ru|cyrillic|ожидаемая форма|транс(крипция|литерация)|перевод|русский|по-русски|кириллица)$/,
  },
  (heading) =>
    heading
      .slice(0, 60)
      .replaceAll('_', ' ')
      .replace(/ \(.*\)$|:$/, ''),
);

/** A list of one column may have a header too, if it is a word that nobody is called. */
const ONLY_HEADING = new Headings({
  name: /^((full |last |first |family |sur)?names?|имя|имена|фамили[яи]|фио):?$/,
});

/** A comma may be part of a name (`Dumas, Alexandre`), so it separates columns only where the script changes at it. */
const DELIMITERS: DelimiterRules = {
  holds: 'names',
  isTabbed: (text) => text.includes('\t') && count(text, /\t.*/g) * 2 >= count(text, /\S.*/g),
  accepts(rows) {
    const pairs = rows.filter((row) => changesScript(row) || (row.length > 1 && !row.at(-1)));
    return pairs.length * 2 >= Math.max(rows.length, 1) || !!findNameHeader(rows)?.columns;
  },
};

type NameColumns = readonly [name: number, expected: number];

/** A list's rows, before the names are picked out of them. */
export interface NameTable {
  readonly rows: readonly Row[];
  /** Whether a blank line follows the first. */
  readonly isTopSetApart: boolean;
  /** How many lines that start with `#` were skipped. */
  readonly comments: number;
}

export function readNames(file: InputFile, hints?: DecodeHints, tell?: TellLeftOut): ListedName[] {
  return namesIn(readNameTable(file, hints, tell));
}

export function readNameTable(file: InputFile, hints?: DecodeHints, tell?: TellLeftOut): NameTable {
  return isWorkbookOrDocument(file)
    ? { rows: readListRows(file, tell), isTopSetApart: false, comments: 0 }
    : parseNameTable(decodeText(file, hints));
}

/** A name a line, then optionally a tab and its expected form. A title, a header and lines that start with `#` are skipped. */
export function parseNames(text: string): ListedName[] {
  return namesIn(parseNameTable(text));
}

function parseNameTable(text: string): NameTable {
  const whole = withoutFence(text.replace(/\r\n?/g, '\n'));
  const lines = whole.replace(/^(#.*|sep=.)$\n?/gm, '').normalize('NFC');
  return {
    rows: splitRows(lines, DELIMITERS) ?? splitAtTabs(lines, DELIMITERS),
    isTopSetApart: /^[^\n]*\n[\t ;,]*\n/.test(lines.trimStart()),
    comments: count(whole, /^#/gm),
  };
}

/** The list with its columns exchanged, if most rows have a name that `isSource` accepts only on the right. */
export function sourceFirst(names: ListedName[], isSource: (name: string) => boolean): ListedName[] {
  const reversed = names.filter(({ name, expected }) => expected && !isSource(name) && isSource(expected));
  if (reversed.length * 2 <= names.length) return names;
  return names.map((row) => (row.expected ? { name: row.expected, expected: row.name } : row));
}

/** The list with its names in the column that is spelt with the given letters, which are code points. */
export function speltFirst(names: ListedName[], letters: Pick<ReadonlySet<number>, 'has'>): ListedName[] {
  return sourceFirst(names, (name) => {
    for (const letter of name.toLowerCase())
      if (letters.has(letter.codePointAt(0)!) && /\p{L}/u.test(letter)) return true;
    return false;
  });
}

export function namesIn({ rows: table, isTopSetApart }: NameTable): ListedName[] {
  const header = findNameHeader(table);
  const body = table.slice(header?.rows);
  const rows = body.some((row) => row.length > 1) ? withoutTotal(body) : body;
  const isNumber = (row: Row): boolean => NUMBER.test(row[0]!.replace(/\.$/, '')) && !!row[1];
  const isNumbered = rows.filter(isNumber).length * 2 > rows.length;
  const names = rows.flatMap((row): ListedName | [] => {
    // A line that begins with a tab is an indented name.
    const cells = row.slice(isNumbered && isNumber(row) ? 1 : row.findIndex(Boolean));
    const [name, expected] = header?.columns && row.length > 1 ? header.columns.map((at) => row[at]) : cells;
    if (!name) return [];
    return expected ? { name, expected } : { name };
  });
  return !header && hasTitle(names, isTopSetApart) ? names.slice(1) : names;
}

/** Losing a name is worse than listing a title, so a title needs two of three signs. */
function hasTitle([first, ...rest]: readonly ListedName[], isSetApart: boolean): boolean {
  if (!first || first.expected || rest.length < 2) return false;
  const isPhrase = ({ name }: ListedName): boolean => /[\d:]$| \p{Ll}+$/u.test(name);
  const allExpect = rest.every(({ expected }) => expected);
  const isUnlike = isPhrase(first) && !rest.some(isPhrase);
  return Number(isSetApart) + Number(allExpect) + Number(isUnlike) >= 2;
}

/** How many rows the header and the title above it take, and the columns, where the headings say. */
function findNameHeader(table: readonly Row[]): { rows: number; columns?: NameColumns } | undefined {
  const header = findHeader(table, { columnsOf: headedColumns, isData: changesScript, mayBeStacked: true });
  if (header) {
    // Under the headings may stand a row of remarks, such as `(as written)`.
    const hasRemarks = table[header.index + 1]?.every((cell) => /^([([].*[)\]])?$/.test(cell));
    return { rows: header.index + (hasRemarks ? 2 : 1), columns: header.columns };
  }
  if (table.length > 1 && table.every((row) => !row[1]) && ONLY_HEADING.is(table[0]![0]!, 'name'))
    return { rows: 1 };

  // Other headings are recognised by being in one script, above rows that are in two.
  const firstName = table.slice(0, TOP_ROWS).findIndex(changesScript);
  if (firstName <= 0) return undefined;
  const isWords = (row: Row): boolean => row.filter((cell) => /\p{L}/u.test(cell)).length > 1;
  const body = table.slice(firstName, firstName + 100).filter(isWords);
  const last = table.slice(0, firstName).findLastIndex((row) => isWords(row) && row[0] !== row[1]);
  return last >= 0 && body.length > 1 && body.every(changesScript) ? { rows: last + 1 } : undefined;
}

/** The names may also be headed by their language. */
function headedColumns(row: Row): NameColumns | undefined {
  const expected = HEADINGS.column(row, 'expected');
  if (expected === undefined) return undefined;
  const isLanguage = (heading: string, at: number): boolean =>
    at !== expected && heading !== 'id' && heading !== 'no' && !!knownLanguage(heading);
  const name =
    HEADINGS.column(row, 'name') ?? row.findIndex((cell, at) => isLanguage(HEADINGS.text(cell), at));
  return name >= 0 ? [name, expected] : undefined;
}
