import { decodeText, type DecodeHints } from './decode.ts';
import type { InputFile } from './input.ts';
import { tidy, type Row } from './table.ts';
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

/** A name a line, then optionally a tab and its expected form. A header and lines that start with `#` are skipped. */
export function parseNames(text: string): ListedName[] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/^#.*/gm, '').normalize('NFC');
  const names = (commaSeparated(lines) ?? tidy(parseTsv(lines))).map((row): ListedName => {
    // A line that begins with a tab is an indented name.
    const [name, expected] = row.slice(row.findIndex(Boolean));
    return expected ? { name: name!, expected } : { name: name! };
  });
  const [first] = names;
  const hasHeader = first && NAME_HEADING.test(first.name) && EXPECTED_HEADING.test(first.expected ?? '');
  return hasHeader ? names.slice(1) : names;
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
