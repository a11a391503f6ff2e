import { Problem } from '../engines/problem.ts';
import type { TermPair } from '../engines/text/term-pair.ts';
import { findColumns } from './columns.ts';
import { decodeText } from './decode.ts';
import type { InputFile } from './input.ts';
import type { Languages } from './languages.ts';
import { parseTable, tidy, type Row } from './table.ts';
import { xmlRoot } from './xml.ts';

/** The term pairs of a table or a hunalign dictionary. Comments, further columns and half-empty lines are left out. */
export function readGlossary(file: InputFile, languages: Languages): TermPair[] {
  const text = decodeText(file, { language: languages.to }).replace(/^#.*\n?/gm, '');
  const table = xmlRoot(text) ? [] : (parseHunalign(text) ?? parseTable(text));
  const { rows, source, target } = findColumns(table, languages);
  const terms = rows
    .map((row) => ({ source: row[source] ?? '', target: row[target] ?? '' }))
    .filter((term) => term.source && term.target);
  if (terms.length === 0 || rows.filter((row) => row.length < 2).length > terms.length) {
    throw new Problem('file.notGlossary', { file: file.name });
  }
  return terms;
}

/** hunalign writes `target @ source`. */
function parseHunalign(text: string): Row[] | undefined {
  const rows = tidy(text.split('\n').map((line) => line.split(' @ ', 2).reverse()));
  return rows.filter((row) => row.length === 2).length * 2 > rows.length ? rows : undefined;
}
