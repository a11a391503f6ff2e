import { knownLanguage } from '../../engines/languages/names.ts';
import { TOP_ROWS, type Row } from '../tables/table.ts';
import { changesScript } from '../tables/typed-table.ts';

const NAME =
  /^((full |last |first |family |sur)?names?|source|original|latin|имя|имена|фамили[яи]|фио|оригинал|латиница)$/;
const EXPECTED =
  /^(expected( form)?|trans(cription|literation|lation)|target|(in )?russian|ru|cyrillic|транс(крипция|литерация)|перевод|русский|по-русски|кириллица)$/;
/** A list of one column may have a header too, if it is a word that nobody is called. */
const LONE = /^((full |last |first |family |sur)?names?|имя|имена|фамили[яи]|фио):?$/i;

export interface NameHeader {
  /** How many rows the header and the title above it take. */
  readonly rows: number;
  /** The columns of the name and of its expected form, where the headings say. */
  readonly columns?: readonly [name: number, expected: number];
}

/** The header of a list of names, which may take two rows. */
export function findNameColumns(table: readonly Row[]): NameHeader | undefined {
  const top = table.slice(0, TOP_ROWS);
  const firstName = top.findIndex((row) => changesScript(row) && !headedColumns(row));
  const above = firstName < 0 ? top : top.slice(0, firstName);
  const at = above.findLastIndex(headedColumns);
  // Under the headings may stand a row of remarks, such as `(as written)`.
  const isRemark = (row: Row | undefined): boolean => !!row?.every((cell) => /^([([].*[)\]])?$/.test(cell));
  if (at >= 0) return { rows: at + (isRemark(table[at + 1]) ? 2 : 1), columns: headedColumns(table[at]!)! };
  if (table.length > 1 && table.every((row) => row.length < 2 || !row[1]) && LONE.test(table[0]![0]!))
    return { rows: 1 };

  // Other headings are known by being in one script, above rows that are in two.
  const isWords = (row: Row): boolean => row.filter((cell) => /\p{L}/u.test(cell)).length > 1;
  const body = table.slice(firstName, firstName + 100).filter(isWords);
  const last = above.findLastIndex((row) => isWords(row) && row[0] !== row[1]);
  return firstName > 0 && last >= 0 && body.length > 1 && body.every(changesScript)
    ? { rows: last + 1 }
    : undefined;
}

function headedColumns(row: Row): [number, number] | undefined {
  const headings = row.map((cell) =>
    cell
      .slice(0, 60)
      .toLowerCase()
      .replaceAll('_', ' ')
      .replace(/ \(.*\)$|:$/, ''),
  );
  const expected = headings.findIndex((heading) => EXPECTED.test(heading));
  if (expected < 0) return undefined;
  const isLanguage = (heading: string, at: number): boolean =>
    at !== expected && heading !== 'id' && heading !== 'no' && !!knownLanguage(heading);
  const named = headings.findIndex((heading) => NAME.test(heading));
  const name = named >= 0 ? named : headings.findIndex(isLanguage);
  return name >= 0 ? [name, expected] : undefined;
}
