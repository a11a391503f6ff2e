import type { Languages } from '../../../engines/languages/codes.ts';
import { firstLines, parseTable } from '../../tables/delimiters.ts';
import { isExportHeading } from '../../tables/language-columns.ts';
import { tidy, type Row } from '../../tables/rows.ts';
import { parseCsv } from '../../tables/tsv.ts';
import { skippedMessages, type Draft } from '../draft.ts';
import { parseRows } from './read.ts';

const COMMENT = /^#.*\n?/gm;

/** Reads the dictionaries that have a pair on each line: TSV, CSV, an OmegaT glossary or a hunalign dictionary. */
export function parseGlossary(file: string, text: string, languages: Languages): Draft {
  let comments = 0;
  // An export has no comments, and a headword in it may start with `#`.
  const lines = isExportHeading(text) ? text : text.replace(COMMENT, () => (comments++, ''));
  const isOmegaT = isOmegaTGlossary(text);
  const [format, rows] = isHunalign(lines)
    ? ['hunalign', hunalignRows(lines)]
    : lines.includes('\t')
      ? [isOmegaT || /\.(txt|utf8)$/i.test(file) ? 'OmegaT glossary' : 'TSV', parseTable(lines)]
      : ['CSV', csvRows(file, lines)];
  const draft = parseRows(file, format, rows, languages);
  const skipped = skippedMessages({ 'skipped.comments': comments - Number(isOmegaT) });
  return { ...draft, skipped: [...draft.skipped, ...skipped] };
}

export function isOmegaTGlossary(text: string): boolean {
  return /^#.*-\*- coding/.test(text);
}

export function isHunalign(text: string): boolean {
  const lines = firstLines(text);
  return lines.filter((line) => /^[^\t"]*\s@\s[^\t]*$/.test(line)).length * 2 > lines.length;
}

/** hunalign writes `target @ source`. */
function hunalignRows(text: string): Row[] {
  const rows = tidy(text.split('\n').map((line) => ` ${line} `.split(/\s@\s/, 2).reverse().concat('@')));
  // The third cell keeps a line with two empty sides, which is counted as skipped.
  return rows.filter((row) => row.length === 3 || row[0]).map((row) => row.slice(0, -1));
}

/** Only some lines of a glossary have a comment, so a file called CSV may have rows of several widths. */
function csvRows(file: string, text: string): Row[] {
  const rows = parseTable(text);
  if (rows.some((row) => row.length > 1) || !/\.csv(\.gz)?$/i.test(file)) return rows;
  const delimiter = rows.filter(([line]) => line!.includes(';')).length * 2 > rows.length ? ';' : ',';
  return tidy(parseCsv(text, delimiter) ?? rows);
}
