import type { Message } from '../../../src-messages/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { bitextLanguages } from '../bitext/languages.ts';
import { parseBitext, requireTranslation, tablePairs, type SegmentPair } from '../bitext/read.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { xmlRoot } from '../bytes/xml.ts';
import { isZip } from '../bytes/zip.ts';
import { isDsl, isToolbox, partOf } from '../dictionaries/file-set.ts';
import { isHunalign, isOmegaTGlossary } from '../dictionaries/table/glossary.ts';
import { orUnknown, type GivenLanguages } from '../file-languages.ts';
import { parseTable } from '../tables/delimiters.ts';
import { findColumns, isExportHeading, type Columns } from '../tables/language-columns.ts';
import { endsSentence, type Row } from '../tables/rows.ts';
import { isWorkbook, readWorkbook } from '../tables/workbook.ts';
import type { Kind } from './output-formats.ts';

export interface Bitext extends Languages {
  readonly format: string;
  /** What a document holds besides its table. */
  readonly besidesTable?: readonly Message[] | undefined;
  readonly pairs: readonly SegmentPair[];
}

/** The file as a bitext, or nothing if it is a dictionary. A table can be either: `kind` says which, or else its cells do. */
export function readIfBitext(
  file: InputFile,
  given: GivenLanguages,
  kind: Kind | undefined,
): Bitext | undefined {
  if (isWorkbook(file)) {
    if (kind === 'dictionary') return undefined;
    const { format, rows, leftOut } = readWorkbook(file);
    const bitext = fromTable(file.name, format, rows, given, kind);
    return bitext && { ...bitext, besidesTable: leftOut };
  }
  if (isZip(file) || partOf(file.name)) return undefined;
  const text = decodeText(file, { language: given.to });
  const root = xmlRoot(text);
  if (root === 'tmx' || root === 'xliff') {
    const languages = bitextLanguages(file.name, text, given);
    const pairs = requireTranslation(file.name, parseBitext(file.name, text, languages));
    return { format: root.toUpperCase(), ...languages, pairs };
  }
  if (root || kind === 'dictionary' || isDsl(file.name, text) || isToolbox(text) || isHunalign(text))
    return undefined;
  if (isOmegaTGlossary(text) || (!kind && isExportHeading(text))) return undefined;
  return fromTable(file.name, text.includes('\t') ? 'TSV' : 'CSV', parseTable(text), given, kind);
}

function fromTable(
  file: string,
  format: string,
  table: readonly Row[],
  given: GivenLanguages,
  kind: Kind | undefined,
): Bitext | undefined {
  const columns = findColumns(table, orUnknown(given));
  const { named, header = [] } = columns;
  if (header.some(isExportHeading) || !(kind || holdsSentences(columns))) return undefined;
  const pairs = requireTranslation(file, tablePairs(file, table, orUnknown(given)));
  return { format, ...orUnknown({ from: given.from ?? named?.from, to: given.to ?? named?.to }), pairs };
}

/** Headwords are short and have no closing punctuation. */
function holdsSentences({ rows, source }: Columns): boolean {
  const cells = rows.slice(0, 1000).flatMap((row) => (row.length > 1 && row[source]) || []);
  const sentences = cells.filter((cell) => cell.split(' ').length > 4 || endsSentence(cell));
  return sentences.length * 3 > cells.length;
}
