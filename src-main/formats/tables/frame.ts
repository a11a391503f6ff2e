import { TOP_ROWS, type Row } from './table.ts';

export const NUMBER = /^[-+]?\d*[.,]?\d+(e[-+]?\d+)? ?%?$/i;

const TOTAL = /^((grand )?total|sum|итого?|всего|общий итог)(:? ?\d*)$/i;
const SENTENCE_END = /[.!?…。！？]\p{P}{0,3}$/u;

export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text);
}

/**
 * The rows under a title. A spreadsheet pads a title to the table's width, and then it differs from an untranslated
 * sentence only in having no full stop, and in that the rows below it are whole.
 */
export function withoutTitle(table: readonly Row[]): readonly Row[] {
  const isLone = (row: Row): boolean => row.filter(Boolean).length === 1;
  const firstWide = table.slice(0, TOP_ROWS).findIndex((row) => row.length > 1);
  const rows = table.slice(Math.max(firstWide, 0));
  const start = rows.slice(0, TOP_ROWS).findIndex((row) => !isLone(row) || !row[0] || endsSentence(row[0]));
  return start > 0 && !rows.slice(start, -1).some(isLone) ? rows.slice(start) : rows;
}

/** The rows above a last one that sums them up. */
export function withoutTotal(rows: readonly Row[]): readonly Row[] {
  const words = rows.at(-1)?.filter((cell) => cell && !NUMBER.test(cell)) ?? [];
  return rows.length > 1 && words.length === 1 && TOTAL.test(words[0]!) ? rows.slice(0, -1) : rows;
}
