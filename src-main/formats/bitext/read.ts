/**
 * Aligned text, as a list of segment pairs: from a table, a TMX or XLIFF file (memory/), a PO catalogue or a Wordfast
 * memory. tmx.ts, xliff-writer.ts and line-aligned.ts write new files.
 */
import type { Message } from '../../../src-messages/index.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { decodeXml } from '../bytes/xml-records.ts';
import { xmlRoot } from '../bytes/xml.ts';
import { LeftOut } from '../documents/left-out.ts';
import { listLanguages } from '../file-languages.ts';
import { parseTable } from '../tables/delimiters.ts';
import { isWorkbookOrDocument, readWorkbook, type Workbook } from '../tables/workbook.ts';
import { codesInXml, sideFinder } from './languages.ts';
import { isMemoryFormat, parseMemory } from './memory/read.ts';
import { isPo, parsePo, poLanguages } from './po.ts';
import { isUntranslatedCopy, segmentPair, type LabelledPair, type SegmentPair } from './segment-pair.ts';
import { tablePairs, type ColumnChoice } from './table.ts';
import { isWordfast, parseWordfast } from './wordfast.ts';

export type { SegmentPair } from './segment-pair.ts';

export type Table = Partial<Omit<Workbook, 'format'>> & Pick<Workbook, 'rows'> & { readonly format: string };

export interface BitextSettings {
  /** The file's rows, where they have been read already. */
  readonly table?: Table;
  readonly encoding?: string | undefined;
  readonly columns?: ColumnChoice | undefined;
  /** Asks for the `original` of a TMX or XLIFF file. */
  readonly keeps?: boolean;
}

export interface ReadBitext {
  /** As the user knows it. */
  readonly format: string;
  readonly pairs: SegmentPair[];
  /** A phrase for each kind of thing that the pairs lack. */
  readonly leftOut: readonly Message[];
  readonly original?: OriginalFile | undefined;
}

/** The language codes that a memory names, those of its sources first, or nothing if the text is no memory. */
export function memoryLanguages(file: string, text: string): string[] | undefined {
  if (isMemoryFormat(xmlRoot(text))) return codesInXml(text);
  if (isPo(text)) return poLanguages(text);
  return isWordfast(text)
    ? parseWordfast(file, text, new LeftOut()).flatMap(({ codes }) => codes)
    : undefined;
}

export function isMemory(text: string): boolean {
  return isMemoryFormat(xmlRoot(text)) || isPo(text) || isWordfast(text);
}

/** The pairs of a file, of which at least one has both sides. The content tells its format, not the name. */
export function readPairs(file: InputFile, languages: Languages, settings: BitextSettings = {}): ReadBitext {
  const counts = new LeftOut();
  const { leftOut = [], ...read } = parse(file, languages, settings, counts);
  if (!read.pairs.some((pair) => pair.source && pair.target)) {
    const isUnfinished = counts.has('copies') || counts.has('fuzzy');
    throw new Problem(isUnfinished ? 'memory.unfinished' : 'file.noPairs', { file: file.name });
  }
  return { ...read, leftOut: [...counts.messages(), ...leftOut] };
}

function parse(
  file: InputFile,
  languages: Languages,
  { encoding, columns, keeps, table }: BitextSettings,
  counts: LeftOut,
): Omit<ReadBitext, 'leftOut'> & Partial<Pick<ReadBitext, 'leftOut'>> {
  const { name } = file;
  if (table || isWorkbookOrDocument(file)) {
    const { format, rows, leftOut, otherSheets = 0 } = table ?? readWorkbook(file);
    counts.add('otherSheets', otherSheets);
    return { format, leftOut, pairs: tablePairs(name, rows, languages, counts, columns) };
  }
  const text = decodeText(file, { language: languages.to, encoding });
  const root = xmlRoot(text);
  if (isMemoryFormat(root)) {
    const memory = { name, format: root, text: keeps ? decodeXml(file, languages.to, encoding) : text };
    return { format: root.toUpperCase(), ...parseMemory(memory, languages, counts, keeps) };
  }
  if (root) throw new Problem('file.otherXml', { file: name, root });
  if (isPo(text))
    return {
      format: 'PO',
      pairs: inLanguages(name, parsePo(name, text, languages, counts), languages, counts),
    };
  if (isWordfast(text))
    return {
      format: 'Wordfast',
      pairs: inLanguages(name, parseWordfast(name, text, counts), languages, counts),
    };
  const format = text.includes('\t') ? 'TSV' : 'CSV';
  return { format, pairs: tablePairs(name, parseTable(text), languages, counts, columns) };
}

/** The pairs that are in the two languages, in either direction. */
function inLanguages(
  file: string,
  all: readonly LabelledPair[],
  languages: Languages,
  counts: LeftOut,
): SegmentPair[] {
  const findSides = sideFinder(languages);
  const isOneLanguage = baseLanguage(languages.from) === baseLanguage(languages.to);
  const pairs = all.flatMap(({ codes, texts }) => {
    const places = findSides(codes);
    const [source, target] = places[0] === 0 ? texts : texts.toReversed();
    const isOther = codes.some((_, index) => !places.includes(index));
    const isCopy = !isOneLanguage && isUntranslatedCopy(source!, target!);
    if (isOther || isCopy) counts.add(isOther ? 'otherUnits' : 'copies');
    return isOther || isCopy || !(source || target) ? [] : segmentPair(source, target);
  });
  if (pairs.length === 0 && counts.has('otherUnits')) {
    const found = listLanguages(all.flatMap(({ codes }) => codes));
    throw new Problem('file.otherLanguages', { file, from: languages.from, to: languages.to, found });
  }
  return pairs;
}
