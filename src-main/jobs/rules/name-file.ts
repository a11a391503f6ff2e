import type { Message } from '../../../src-messages/index.ts';
import { lettersRead, type ListedName } from '../../engines/transcription/index.ts';
import { encodingOf } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { namesIn, readNameTable, speltFirst } from '../../formats/lists/names.ts';
import type { Row } from '../../formats/tables/rows.ts';
import { isWorkbookOrDocument } from '../../formats/tables/workbook.ts';
import { compiled } from './compiled.ts';
import { inBatches, type Batches } from '../batches.ts';

/** Columns count from 0. */
export interface NameFileColumns {
  readonly name: number;
  readonly expected: number | null;
  readonly hasHeader: boolean;
}

export interface NameFilePreview {
  readonly encoding: string | undefined;
  /** The first rows, from the header on. */
  readonly rows: readonly Row[];
  readonly columns: NameFileColumns;
  readonly count: number;
  readonly withExpected: number;
  /** The lines that give no name, other than the header: titles, comments, totals and rows with an empty name. */
  readonly skipped: number;
  /** Tells what the file holds besides the list. */
  readonly leftOut: readonly Message[];
}

interface Request {
  readonly file: InputFile;
  /** The rules, whose letters tell which column has the names. */
  readonly text: string;
  readonly encoding?: string | undefined;
  readonly columns?: NameFileColumns | undefined;
}

const SHOWN_ROWS = 20;

function read({ file, text, encoding, columns: chosen }: Request): {
  names: ListedName[];
  preview: NameFilePreview;
} {
  const leftOut: Message[] = [];
  const table = readNameTable(file, { encoding }, (sentence) => leftOut.push(sentence));
  const filled = table.rows.filter((row) => row.some(Boolean));
  const found = speltFirst(namesIn(table), lettersRead(compiled(text)));
  const start = filled.findIndex((row) => found[0] && holds(row, found[0]));
  const rows = filled.slice(Math.max(0, start - 1));
  const columns = chosen ?? { ...columnsOf(rows, found), hasHeader: start > 0 };
  const names = chosen ? inColumns(rows, chosen) : found;
  const preview = {
    encoding: isWorkbookOrDocument(file) ? undefined : encodingOf(file, { encoding }),
    rows: rows.slice(0, SHOWN_ROWS),
    columns,
    leftOut,
    count: names.length,
    withExpected: names.filter(({ expected }) => expected).length,
    skipped: Math.max(0, table.comments + filled.length - Number(columns.hasHeader) - names.length),
  };
  return { names, preview };
}

function holds(row: Row, { name, expected }: ListedName): boolean {
  return row.includes(name) && (!expected || row.includes(expected));
}

/** Where the names that were found without the user's help stand. */
function columnsOf(rows: readonly Row[], names: readonly ListedName[]): Omit<NameFileColumns, 'hasHeader'> {
  const sample = names.find(({ expected }) => expected) ?? names[0];
  const row = sample && rows.find((one) => holds(one, sample));
  if (!row) return { name: 0, expected: null };
  return {
    name: row.indexOf(sample.name),
    expected: sample.expected ? row.lastIndexOf(sample.expected) : null,
  };
}

function inColumns(rows: readonly Row[], columns: NameFileColumns): ListedName[] {
  return rows.slice(Number(columns.hasHeader)).flatMap((row): ListedName | [] => {
    const name = row[columns.name];
    const expected = columns.expected === null ? undefined : row[columns.expected];
    if (!name) return [];
    return expected ? { name, expected } : { name };
  });
}

export const tasks = {
  previewNameFile: (request: Request): NameFilePreview => read(request).preview,
  readNameFile: (request: Request): Batches<ListedName> => inBatches(read(request).names),
};
