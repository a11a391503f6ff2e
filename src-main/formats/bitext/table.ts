import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import type { LeftOut } from '../documents/left-out.ts';
import { listLanguages, UNKNOWN } from '../file-languages.ts';
import type { ChosenColumns } from '../tables/index.ts';
import { BILINGUAL_HEADINGS, parseConfidence } from '../tables/language-columns.ts';
import { NUMBER, usedColumns, type Row } from '../tables/rows.ts';
import { findPairColumns, type PairColumns } from '../tables/unheaded-columns.ts';
import { mayStandFor } from './languages.ts';
import { segmentPair, type SegmentPair } from './segment-pair.ts';

/** On the command line, whether there is a header is still detected. */
export type ColumnChoice = Omit<ChosenColumns, 'hasHeader'> & { readonly hasHeader?: boolean };

const SHOWN_LENGTH = 30;

function columnsOf(
  file: string,
  table: readonly Row[],
  languages: Languages,
  chosen?: ColumnChoice,
): PairColumns {
  const found = findPairColumns(table, languages);
  const { rivals, named, header } = found;
  if (chosen) {
    const { source, target, hasHeader = Boolean(header) } = chosen;
    const all = header ? [header, ...found.rows] : found.rows;
    const column = Math.max(source, target) + 1;
    if (!all.some((row) => row.length >= column)) throw new Problem('memory.noColumn', { file, column });
    return { source, target, rows: all.slice(Number(hasHeader)), header: hasHeader ? all[0] : undefined };
  }
  if (rivals) {
    const start = (column: number): string =>
      found.rows.find((row) => row[column])![column]!.slice(0, SHOWN_LENGTH);
    const columns = rivals.map((column) => `${column + 1} (${start(column)})`).join(', ');
    throw new Problem('memory.whichColumns', {
      file,
      columns,
      example: `${found.source + 1},${found.target + 1}`,
    });
  }
  const isOtherRegion = (['from', 'to'] as const).some((side) => {
    const [code, wanted] = [named?.[side], languages[side]];
    return (
      code && wanted !== UNKNOWN && mayStandFor(code, wanted.split('-')[0]!) && !mayStandFor(code, wanted)
    );
  });
  if (isOtherRegion) {
    const { from, to } = languages;
    throw new Problem('file.otherLanguages', {
      file,
      from,
      to,
      found: listLanguages([named?.from ?? '', named?.to ?? '']),
    });
  }
  return found;
}

/** hunalign marks paragraphs with `<p>`, and joins the sentences of one side with `~~~`. */
function withoutAlignerMarks(cell = '', leftOut: LeftOut): string {
  if (cell !== '<p>' && !cell.includes('~~~')) return cell;
  const sentences = cell.split(/(?:^| )~~~(?= |$)/).map((sentence) => sentence.trim());
  leftOut.add('paragraphMarks', sentences.filter((sentence) => sentence === '<p>').length);
  return sentences.filter((sentence) => sentence && sentence !== '<p>').join(' ');
}

/** The sentence pairs of a table's rows. */
export function tablePairs(
  file: string,
  table: readonly Row[],
  languages: Languages,
  leftOut: LeftOut,
  chosen?: ColumnChoice,
): SegmentPair[] {
  const { rows, source, target, header = [] } = columnsOf(file, table, languages, chosen);
  const narrow = rows.filter((row) => row.length < 2);
  if (narrow.length * 2 > rows.length) {
    throw new Problem('file.notBitext', { file, text: narrow[0]![0]!.slice(0, 40) });
  }
  const third = BILINGUAL_HEADINGS.column(header, 'confidence') ?? Math.max(source, target) + 1;
  // A column of counts or row numbers has a few values between 0 and 1 too.
  const filled = rows.filter((row) => row[third]);
  const isRated =
    filled.filter((row) => parseConfidence(row[third]) !== undefined).length > 0.7 * filled.length;
  const isOtherText = (column: number): boolean =>
    column !== source && column !== target && rows.some((row) => row[column] && !NUMBER.test(row[column]));
  if (!chosen) leftOut.add('otherColumns', usedColumns(rows).filter(isOtherText).length);
  const pairs = rows.map((row) =>
    segmentPair(
      withoutAlignerMarks(row[source], leftOut),
      withoutAlignerMarks(row[target], leftOut),
      isRated ? parseConfidence(row[third]) : undefined,
    ),
  );
  return pairs.filter((pair) => pair.source || pair.target);
}
