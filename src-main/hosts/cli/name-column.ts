import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readNameTable } from '../../formats/lists/name-table.ts';
import { note, noteMessage } from './output.ts';

/** The names in one column of a file: the one given by heading or number, or else the likeliest, which is announced. */
export async function readNameColumn(
  path: string | undefined,
  wanted: string | undefined,
): Promise<string[]> {
  const file = await readInput(path);
  const { header, rows, column: likeliest } = readNameTable(file, {}, noteMessage);
  const labels = (header ?? rows[0] ?? []).map((cell, at) => `${at + 1} (${cell})`);
  const column = wanted === undefined ? likeliest : findColumn(header, wanted);
  if (wanted !== undefined && !labels[column])
    throw new Problem('names.noSuchColumn', { file: file.name, column: wanted, columns: labels.join(', ') });
  if (wanted === undefined && labels.length > 1)
    note(t('names.columnTaken', { file: file.name, column: labels[column]! }));
  const names = rows.map((row) => row[column]!).filter(Boolean);
  if (names.length === 0)
    throw new Problem('names.emptyColumn', { file: file.name, column: labels[column]! });
  return names;
}

function findColumn(header: readonly string[] | undefined, wanted: string): number {
  const named = header?.findIndex((cell) => cell.toLowerCase() === wanted.trim().toLowerCase()) ?? -1;
  return named >= 0 ? named : Number(wanted) - 1;
}
