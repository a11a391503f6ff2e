import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import type { TellLeftOut } from '../documents/left-out.ts';
import { parseTable } from '../tables/delimiters.ts';
import { findHeader, Headings } from '../tables/headings.ts';
import { isWorkbookOrDocument, readListRows } from '../tables/workbook.ts';

/** What LibreOffice and Aspell write above the words. */
const PREAMBLE = /^(?:OOoUserDict1\n(?:.*\n){0,5}?---\n|personal_ws-.*\n)/;
const WORD = /^[\p{L}\p{M}][\p{L}\p{M}'’ʼ.\-‐]*$/u;
const HEADINGS = new Headings({ word: /^(words?|слов[оа])$/ });

/** The words of a personal list: a word a line, as Word, LibreOffice, OmegaT, Hunspell and Aspell keep them, or a table. */
export function readOwnWords(file: InputFile, tell?: TellLeftOut): string[] {
  const rows = isWorkbookOrDocument(file)
    ? readListRows(file, tell)
    : parseTable(decodeText(file).replace(PREAMBLE, ''));
  const header = findHeader(rows, { columnsOf: (row) => HEADINGS.column(row, 'word') });
  // Hunspell's flags follow a slash, and LibreOffice marks hyphenation with `=`.
  const bare = (cell = ''): string => cell.replace(/\/.*|=/g, '');
  const cells = rows
    .slice(header ? header.index + 1 : 0)
    .map((row) => bare(header ? row[header.columns] : row.find((cell) => /\p{L}/u.test(cell))));
  const words = cells.filter((word) => WORD.test(word));
  if (words.length === 0) throw new Problem('spelling.notWordList', { file: file.name });
  const others = cells.filter((cell) => cell !== '' && !WORD.test(cell));
  if (others.length > 0)
    tell?.({
      id: 'spelling.notWords',
      values: { file: file.name, count: others.length, first: others[0]!.slice(0, 40) },
    });
  return [...new Set(words)];
}
