import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import type { TellLeftOut } from '../documents/left-out.ts';
import { parseTable, withoutFence } from '../tables/delimiters.ts';
import { findHeader, Headings } from '../tables/headings.ts';
import { hasSeveralCells, TOP_ROWS, type Row } from '../tables/rows.ts';
import { isWorkbookOrDocument, readListRows } from '../tables/workbook.ts';

const HEADINGS = new Headings({
  word: /^((head)?words?|lemmas?|terms?|entry|слов[оа]|заголовочное слово|лемма|термин|mục từ|từ vựng|từ ngữ)$/,
  /** Also an everyday word, so it heads only a table of several columns. */
  wordInTable: /^từ$/,
});

const TOTAL = /^(total|итого|всего):?$/i;
const COMMENT = /^#(?![\t,;]).*\n?/gm;
const NUMBERING = /^(\d+[.)]?|[-*•]) /;

/**
 * The distinct words of a list, with a space between syllables. A list has a word a line, or is a table with the
 * words in the column so headed, or else in the first that holds text. Lines that start with `#` are skipped.
 */
export function readWordList(file: InputFile, tell?: TellLeftOut): string[] {
  const rows = isWorkbookOrDocument(file) ? readListRows(file, tell) : textRows(file);
  const words = wordCells(rows)
    .flatMap((cell) => cell.replace(NUMBERING, '').split(/[,;]/))
    .map((word) =>
      word
        .replace(/[\s_\u200b]+/g, ' ')
        .trim()
        .normalize('NFC'),
    )
    .filter(hasLetters);
  if (words.length === 0) throw new Problem('words.notWordList', { file: file.name });
  return [...new Set(words)];
}

function textRows(file: InputFile): Row[] {
  // A list may be too short to show by itself that its code page is a Vietnamese one.
  const decoded = decodeText(file, { language: 'vi' });
  const text = withoutAnnotations(withoutFence(decoded).replace(COMMENT, ''));
  const rows = parseTable(text);
  // One line of words with commas between them is a list, not a table's only row.
  return rows.length === 1 && !text.includes('\t') ? rows[0]!.map((cell) => [cell]) : rows;
}

function wordCells(rows: readonly Row[]): string[] {
  const isTable = rows.filter(hasSeveralCells).length * 2 > rows.length;
  const hasNumber = (row: Row): boolean => row.some((cell) => /^\d[\d.,]*$/.test(cell));
  const isData = (row: Row, index: number): boolean =>
    index === rows.length - 1 || (index > 0 && !isTable) || (hasSeveralCells(row) && hasNumber(row));
  const roles = isTable ? (['word', 'wordInTable'] as const) : (['word'] as const);
  const header = findHeader(rows, {
    columnsOf: (row, index) => (isData(row, index) ? undefined : HEADINGS.column(row, ...roles)),
    isData,
  });
  if (header) {
    const cells = rows.slice(header.index + 1).map((row) => row[header.columns] ?? '');
    return isTable && TOTAL.test(cells.at(-1)!) ? cells.slice(0, -1) : cells;
  }
  const firstText = (row: Row): string => row.find(hasLetters) ?? '';
  if (!isTable) return rows.map(firstText);
  // A title stands alone above a table, and a header in unknown words shows by its lack of numbers.
  const table = rows.slice(Math.max(0, rows.slice(0, TOP_ROWS).findIndex(hasSeveralCells)));
  const hasHeader = table.length > 1 && table.every((row, index) => hasNumber(row) === index > 0);
  return table.slice(hasHeader ? 1 : 0).map(firstText);
}

/** A Hunspell dictionary starts with its size, and has flags after a slash. Frequency lists end each line in a count. */
function withoutAnnotations(text: string): string {
  if (/^\d+\n/.test(text)) return text.replace(/\/.*/g, '');
  const lines = text.split('\n', 200).filter(Boolean);
  return lines.length > 1 && lines.every((line) => /\p{L} +\d+$/u.test(line))
    ? text.replace(/ +\d+$/gm, '')
    : text;
}

function hasLetters(text: string): boolean {
  return /\p{L}/u.test(text);
}
