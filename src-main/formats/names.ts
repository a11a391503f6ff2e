import { decodeText, type DecodeHints } from './decode.ts';
import type { InputFile } from './input.ts';
import { tidy, TOP_ROWS, withoutFence, type Row } from './table.ts';
import { parseCsv, parseTsv } from './tsv.ts';

export interface ListedName {
  readonly name: string;
  /** How the name should come out, where the list says. */
  readonly expected?: string;
}

export function readNames(file: InputFile, hints?: DecodeHints): ListedName[] {
  return parseNames(decodeText(file, hints));
}

const NAME_HEADING = /^(name|source|original|имя|оригинал)$/i;
const EXPECTED_HEADING = /^(expected|transcription|target|russian|ru|транскрипция|перевод|русский)$/i;

/** A name a line, then optionally a tab and its expected form. A title, a header and lines that start with `#` are skipped. */
export function parseNames(text: string): ListedName[] {
  const lines = withoutFence(text.replace(/\r\n?/g, '\n'))
    .replace(/^#.*\n?/gm, '')
    .normalize('NFC');
  const names = (commaSeparated(lines) ?? tidy(parseTsv(lines))).map((row): ListedName => {
    // A line that begins with a tab is an indented name.
    const [name, expected] = row.slice(row.findIndex(Boolean));
    return expected ? { name: name!, expected } : { name: name! };
  });
  const top = names.slice(0, TOP_ROWS).findIndex(({ expected }) => expected);
  const { name = '', expected = '' } = names[top] ?? {};
  if (NAME_HEADING.test(name) && EXPECTED_HEADING.test(expected)) return names.slice(top + 1);
  if (NAME_HEADING.test(expected) && EXPECTED_HEADING.test(name))
    return names
      .slice(top + 1)
      .map((row) => (row.expected ? { name: row.expected, expected: row.name } : row));
  return hasTitle(lines, names) ? names.slice(1) : names;
}

/** Losing a name is worse than listing a title, so a title needs two of three signs. */
function hasTitle(text: string, [first, ...rest]: readonly ListedName[]): boolean {
  if (!first || first.expected || rest.length < 2) return false;
  const isSetApart = /^[^\n]*\n[\t ;,]*\n/.test(text.trimStart());
  const isPhrase = ({ name }: ListedName): boolean => /[\d:]$| \p{Ll}+$/u.test(name);
  const allExpect = rest.every(({ expected }) => expected);
  const isUnlike = isPhrase(first) && !rest.some(isPhrase);
  return Number(isSetApart) + Number(allExpect) + Number(isUnlike) >= 2;
}

/** A comma may be part of a name (`Dumas, Alexandre`), so it divides columns only where the script changes at it. */
function commaSeparated(text: string): Row[] | undefined {
  if (text.includes('\t')) return undefined;
  const isLatin = (cell: string): boolean => /\p{Script=Latin}/u.test(cell);
  const changesScript = ([name, expected]: Row): boolean =>
    !!name && !!expected && isLatin(name) !== isLatin(expected);
  return [';', ',']
    .filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => tidy(parseCsv(text, delimiter) ?? []))
    .find((rows) => rows.filter(changesScript).length * 2 >= Math.max(rows.length, 1));
}
