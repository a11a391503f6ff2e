/** A bilingual table in a Word document, an OpenDocument text or a web page, as rows like those of a spreadsheet. */
import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { cleanText, decodeText } from '../bytes/decode.ts';
import { asBuffer, type InputFile } from '../bytes/input.ts';
import { isZip } from '../bytes/zip.ts';
import { hasSeveralCells, tidy, type Row } from '../tables/rows.ts';
import { Archive } from './archive.ts';
import { isDocx, readDocx } from './docx.ts';
import { isHtml } from '../bytes/signatures.ts';
import { readHtml } from './html.ts';
import { readOdt } from './odt.ts';
import { textLength } from './prose.ts';

export type DocumentFormat = 'DOCX' | 'ODT' | 'HTML';

/** The format of a document that may hold a table. */
export function documentFormat(file: InputFile): DocumentFormat | undefined {
  const bytes = asBuffer(file.bytes);
  if (!isZip(file)) {
    const start = bytes.toString('latin1', 0, 1 << 17).replace(/^(ï»¿|ÿþ|þÿ)|\0/g, '');
    // A cell of a text table may hold a tag too.
    return isHtml(start) && (/^\s*<(!doctype|html|\?xml)/i.test(start) || /<table[\s>]/i.test(start))
      ? 'HTML'
      : undefined;
  }
  const archive = new Archive(file);
  if (isDocx(archive)) return 'DOCX';
  return archive.has('mimetype') && archive.xml('mimetype')[1].includes('opendocument.text')
    ? 'ODT'
    : undefined;
}

/** A list in a table may have a title and a line under it. More text beside the table may be a part of the list. */
const MOST_LINES_BESIDE_LIST = 2;

/**
 * The rows of the largest table, and of all others as wide, since a long table is often cut at each chapter.
 * A list needs no table: without one, its lines are its rows.
 */
export function readDocumentTable(
  file: InputFile,
  format: DocumentFormat,
  isList: boolean,
): { rows: Row[]; leftOut: Message[] } {
  const prose =
    format === 'HTML'
      ? readHtml(file.name, decodeText(file))
      : (format === 'DOCX' ? readDocx : readOdt)(new Archive(file));
  const tables = prose.tables.filter((table) =>
    table.some((row) => hasSeveralCells(row.map((cell) => cell.join('')))),
  );
  const width = (table: readonly string[][][]): number =>
    table.reduce((most, row) => Math.max(most, row.length), 0);
  const largest = tables.toSorted((a, b) => textLength(b) - textLength(a))[0];
  if (!largest && isList) {
    const lines = prose.paragraphs().flatMap(({ text }) => text.split('\n'));
    return { rows: tidy(lines.map((line) => [cleanText(line)])), leftOut: prose.leftOut.messages() };
  }
  if (!largest) throw new Problem('document.noTable', { file: file.name });
  const cells = tables.filter((table) => width(table) === width(largest)).flat();
  const outside = Math.max(0, prose.paragraphs().length - cells.flat(2).length);
  if (isList && outside > MOST_LINES_BESIDE_LIST)
    throw new Problem('document.listAndTable', { file: file.name, count: outside });
  prose.leftOut.add('outsideTables', outside);
  const rows = tidy(cells.flatMap(byParagraph).map((row) => row.map(cleanText)));
  const header = rows[0]?.join('\t');
  return {
    rows: rows.filter((row, index) => index === 0 || row.join('\t') !== header),
    leftOut: prose.leftOut.messages(),
  };
}

/** Where the cells have equally many paragraphs, as when a whole contract is one row, each paragraph is a row. */
function byParagraph(cells: readonly string[][]): Row[] {
  const long = cells.filter((cell) => cell.length > 1);
  const isParallel = long.length > 1 && long.every((cell) => cell.length === long[0]!.length);
  if (!isParallel) return [cells.map((cell) => cell.join(' '))];
  return long[0]!.map((_, index) => cells.map((cell) => cell[index] ?? ''));
}
