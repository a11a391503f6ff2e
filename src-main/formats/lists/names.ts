import type { ListedName } from '../../engines/transcription/index.ts';
import { decodeText, type DecodeHints } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { count } from '../bytes/unicode.ts';
import { NUMBER, withoutTotal } from '../tables/frame.ts';
import { tidy, withoutFence, type Row } from '../tables/table.ts';
import { parseCsv, parseTsv } from '../tables/tsv.ts';
import { changesScript, parseTyped, withoutPadding } from '../tables/typed-table.ts';
import { isWorkbook, readWorkbook } from '../tables/workbook.ts';
import { findNameColumns } from './name-headings.ts';

export function readNames(file: InputFile, hints?: DecodeHints): ListedName[] {
  return isWorkbook(file) ? namesIn(readWorkbook(file).rows, false) : parseNames(decodeText(file, hints));
}

/** A name a line, then optionally a tab and its expected form. A title, a header and lines that start with `#` are skipped. */
export function parseNames(text: string): ListedName[] {
  const lines = withoutFence(text.replace(/\r\n?/g, '\n'))
    .replace(/^(#.*|sep=.)$\n?/gm, '')
    .normalize('NFC');
  const isTopSetApart = /^[^\n]*\n[\t ;,]*\n/.test(lines.trimStart());
  return namesIn(rowsOf(lines), isTopSetApart);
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

function namesIn(table: readonly Row[], isTopSetApart: boolean): ListedName[] {
  const header = findNameColumns(table);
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

function rowsOf(text: string): Row[] {
  const isTabbed = count(text, /\t.*/g) * 2 >= count(text, /\S.*/g);
  const divided = isTabbed ? undefined : (commaSeparated(text) ?? parseTyped(text));
  // A spreadsheet quotes a name that has a comma, even in a table of one column.
  return tidy(divided ?? withoutPadding(parseTsv(text.replace(/^"([^"\t\n]+)"$/gm, '$1'))));
}

/** A comma may be part of a name (`Dumas, Alexandre`), so it divides columns only where the script changes at it. */
function commaSeparated(text: string): Row[] | undefined {
  const isPair = (row: Row): boolean => changesScript(row) || (row.length > 1 && !row.at(-1));
  return [';', ',']
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => tidy(parseCsv(text, delimiter) ?? []))
    .find(
      (rows) => rows.filter(isPair).length * 2 >= Math.max(rows.length, 1) || findNameColumns(rows)?.columns,
    );
}
