/**
 * Aligned text, as a list of segment pairs: from a table, a TMX translation memory or an XLIFF file. tmx.ts and line-
 * aligned.ts also write it.
 */
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { xmlRoot } from '../bytes/xml.ts';
import { parseTable } from '../tables/delimiters.ts';
import { readTable, withChosenColumns, type FileSettings } from '../tables/index.ts';
import { BILINGUAL_HEADINGS, findColumns, parseConfidence } from '../tables/language-columns.ts';
import type { Row } from '../tables/rows.ts';
import { isWorkbook } from '../tables/workbook.ts';
import { segmentPair, type SegmentPair } from './segment-pair.ts';
import { parseTmx } from './tmx.ts';
import { parseXliff } from './xliff.ts';

export type { SegmentPair } from './segment-pair.ts';

/** The pairs of a table, a spreadsheet, a TMX file or an XLIFF file. The content tells which it is, not the name. */
export function readBitext(
  file: InputFile,
  languages: Languages,
  { encoding, columns }: FileSettings = {},
): SegmentPair[] {
  const hints = { language: languages.to, encoding };
  if (!columns && !isWorkbook(file))
    return requireTranslation(file.name, parseBitext(file.name, decodeText(file, hints), languages));
  const table = readTable(file, hints);
  return requireTranslation(
    file.name,
    tablePairs(file.name, columns ? withChosenColumns(table, languages, columns) : table, languages),
  );
}

/** Returns the pairs, or throws if none has both sides. */
export function requireTranslation(file: string, pairs: SegmentPair[]): SegmentPair[] {
  if (!pairs.some((pair) => pair.source && pair.target)) throw new Problem('file.noPairs', { file });
  return pairs;
}

export function parseBitext(file: string, text: string, languages: Languages): SegmentPair[] {
  const root = xmlRoot(text);
  if (root === 'tmx') return parseTmx(file, text, languages);
  if (root === 'xliff') return parseXliff(file, text, languages);
  if (root) throw new Problem('file.otherXml', { file, root });

  return tablePairs(file, parseTable(text), languages);
}

export function tablePairs(file: string, table: readonly Row[], languages: Languages): SegmentPair[] {
  const { rows, source, target, header = [] } = findColumns(table, languages);
  const narrow = rows.filter((row) => row.length < 2);
  if (narrow.length * 2 > rows.length) {
    throw new Problem('file.notBitext', { file, text: narrow[0]![0]!.slice(0, 40) });
  }
  const third = BILINGUAL_HEADINGS.column(header, 'confidence') ?? Math.max(source, target) + 1;
  // A column of counts or row numbers has a few values between 0 and 1 too.
  const filled = rows.filter((row) => row[third]);
  const hasConfidence =
    filled.filter((row) => parseConfidence(row[third]) !== undefined).length > 0.7 * filled.length;
  return rows
    .map((row) =>
      segmentPair(row[source], row[target], hasConfidence ? parseConfidence(row[third]) : undefined),
    )
    .filter((pair) => pair.source || pair.target);
}
