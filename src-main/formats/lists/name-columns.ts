import { NUMBER } from '../tables/frame.ts';
import { TOP_ROWS, type Row } from '../tables/table.ts';

/** How many rows from the top show what a table holds. */
export const SAMPLE_ROWS = 200;

/** Headings of a column of names, the likeliest to be wanted first. */
const NAME_HEADINGS = [
  /^((full|person|display) ?names?|names?|ф ?и ?о|фамилия,? имя(,? отчество)?|полное имя|имена)$/,
  /^(surnames?|(last|family) ?names?|фамили[яи]|nachname|nom|apellidos?|cognome|nazwisko)$/,
  /^((first|given) ?names?|forenames?|имя|vorname|prénom|nombre|imię)$/,
  /^(.+ names?|names? .+|(имя|фамилия) .+|авторы?|названи[ея]|original|оригинал)$/,
];
const PERSON_HEADING = /^(authors?|persons?|source)$/;
/** Some of these are also surnames, as in `Max,Born`, so it takes two to make a header. */
const OTHER_HEADING =
  /^(id|no|№|#|№ п\/п|number|code|year|date|born|age|city|country|e ?mail|phone|title|target|translation|count|notes?|comments?|номер|код|год|дата|возраст|город|страна|телефон|примечани[ея]|отчество)$/;
/** The only words that head a table of one column. */
const LONE_HEADING = /^((full|last|first|family|given) ?names?|(sur)?names?|ф ?и ?о|фамили[яи]|имя|имена)$/;

function heading(cell: string): string {
  return cell
    .toLowerCase()
    .replace(/[\s_.:-]+/g, ' ')
    .trim();
}

/** The header's row, or -1. Only rows with one cell, such as a title, may stand above it. */
export function headerRow(table: readonly Row[]): number {
  const at = table.slice(0, TOP_ROWS).findIndex((row) => row.filter(Boolean).length > 1);
  if (at < 0) return table.length > 1 && LONE_HEADING.test(heading(table[0]!.find(Boolean)!)) ? 0 : -1;
  const cells = table[at]!.map(heading);
  const below = table.slice(at + 1, SAMPLE_ROWS);
  const standsOverNumbers = (cell: string, column: number): boolean =>
    /^\D+$/.test(cell) && below.length > 2 && below.every((row) => NUMBER.test(row[column] ?? ''));
  const isHeader =
    cells.some((cell) => NAME_HEADINGS.some((pattern) => pattern.test(cell))) ||
    cells.filter((cell) => OTHER_HEADING.test(cell) || PERSON_HEADING.test(cell)).length > 1 ||
    cells.some(standsOverNumbers);
  return isHeader ? at : -1;
}

/** The column that a heading names, or else the first with about as many different words as any. */
export function likeliestColumn(header: Row | undefined, rows: readonly Row[]): number {
  for (const pattern of [...NAME_HEADINGS, PERSON_HEADING]) {
    const column = header?.findIndex((cell) => pattern.test(heading(cell))) ?? -1;
    if (column >= 0) return column;
  }
  const sample = rows.slice(0, SAMPLE_ROWS);
  const scores = (sample[0] ?? []).map(
    (_, column) =>
      new Set(sample.map((row) => row[column]!).filter((cell) => /^\p{L}[^\d@/]{0,60}$/u.test(cell))).size,
  );
  return Math.max(
    0,
    scores.findIndex((score) => score >= 0.8 * Math.max(...scores)),
  );
}
