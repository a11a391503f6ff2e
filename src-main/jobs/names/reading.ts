import type { Message } from '../../../src-messages/index.ts';
import { lineOf, LONGEST_NAME, packLines } from '../../engines/names/list-blocks.ts';
import { Problem } from '../../engines/problem.ts';
import { encodingOf } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { collapseSpaces } from '../../formats/bytes/spaces.ts';
import { readNameTable } from '../../formats/lists/name-table.ts';
import { isWorkbookOrDocument } from '../../formats/tables/workbook.ts';

const PREVIEW_ROWS = 20;

interface Source {
  readonly file: InputFile;
  readonly encoding?: string;
}

interface Layout {
  readonly hasHeader: boolean;
  readonly columns: readonly number[];
  readonly noteColumn?: number;
}

/** The header is one of the rows, since the user has the last word on whether there is one. */
function readTable({ file, encoding }: Source): {
  rows: string[][];
  hasHeader: boolean;
  column: number;
  leftOut: Message[];
} {
  const leftOut: Message[] = [];
  const { header, rows, column } = readNameTable(file, { encoding }, (sentence) => leftOut.push(sentence));
  return { rows: header ? [header, ...rows] : rows, hasHeader: header !== undefined, column, leftOut };
}

function previewNames(source: Source): ReturnType<typeof readTable> & { total: number; encoding?: string } {
  const { rows, ...guesses } = readTable(source);
  return {
    ...guesses,
    rows: rows.slice(0, PREVIEW_ROWS),
    total: rows.length,
    encoding: isWorkbookOrDocument(source.file) ? undefined : encodingOf(source.file, source),
  };
}

function readNameList(asked: Source & Layout): { texts: string[]; added: number; skipped: number } {
  const { file, hasHeader, columns, noteColumn = -1 } = asked;
  const rows = readTable(asked).rows.slice(Number(hasHeader));
  const lines = rows.flatMap((row) => {
    const name = collapseSpaces(columns.map((column) => row[column] ?? '').join(' '));
    if (name.length > LONGEST_NAME) {
      throw new Problem('names.tooLongInFile', {
        file: file.name,
        start: name.slice(0, 40),
        most: LONGEST_NAME,
      });
    }
    return name ? lineOf({ name, note: collapseSpaces(row[noteColumn] ?? '') }) : [];
  });
  if (lines.length === 0) throw new Problem('names.noneInFile', { file: file.name });
  return { texts: packLines(lines), added: lines.length, skipped: rows.length - lines.length };
}

export const tasks = { previewNames, readNameList };
