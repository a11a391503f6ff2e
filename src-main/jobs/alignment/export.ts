/** Writes aligned texts as pairs: a table, a translation memory, or two files of lines. */
import type { Side } from '../../engines/alignment/model.ts';
import { segmentCells, segmentOf, trusted, type Segment } from '../../engines/alignment/segments.ts';
import { capitalised } from '../../engines/morphology/letter-case.ts';
import { writeLineAligned } from '../../formats/bitext/line-aligned.ts';
import { writeBack, type MemoryLink } from '../../formats/bitext/memory/write-back.ts';
import { writeTmx } from '../../formats/bitext/tmx.ts';
import { writeXliff } from '../../formats/bitext/xliff-writer.ts';
import { textFile, type OutputFile } from '../../formats/bytes/output.ts';
import { writeSpreadsheetTsv } from '../../formats/tables/tsv.ts';
import { writeXlsx } from '../../formats/tables/xlsx-writer.ts';
import { unpack, unpackOriginal } from '../dictionary/packing.ts';
import { fileName, offerFiles, type EncodedFile } from '../download.ts';
import {
  alignmentOf,
  inDirection,
  isWanted,
  type Export,
  type ExportedGroup,
  type ExportedText,
} from './exported-texts.ts';

interface Request extends Export {
  readonly format: 'tsv' | 'xlsx' | 'tmx' | 'xliff' | 'lines';
  readonly confirmedOnly: boolean;
  /** Whether a table's rows say which text they are from. */
  readonly withDetails: boolean;
  readonly version: string;
}

function pairsOf(text: ExportedText, confirmedOnly: boolean): (Segment & { isConfirmed: boolean })[] {
  const { texts, links } = alignmentOf(text);
  return links
    .filter((link) => isWanted(link, confirmedOnly))
    .map((link) =>
      inDirection(text, { ...segmentOf(texts, trusted(link)), isConfirmed: link.status === 'confirmed' }),
    );
}

function writeGroup({ from, to, texts }: ExportedGroup, request: Request): OutputFile[] {
  const { title, groups, format, confirmedOnly, withDetails, version } = request;
  const files = texts
    .filter(({ memory }) => !memory)
    .map((text) => ({ ...text, pairs: pairsOf(text, confirmedOnly) }));
  if (files.length === 0) return [];
  const stem = `${fileName(title)}.${from}-${to}`;
  const pairs = files.flatMap((file) => file.pairs);
  if (format === 'lines')
    return writeLineAligned(groups.length > 1 ? stem : fileName(title), pairs, { from, to });
  if (format === 'tmx') return [textFile(`${stem}.tmx`, writeTmx(pairs, { from, to, version }))];
  if (format === 'xliff') return [textFile(`${stem}.xlf`, writeXliff(files, { from, to, version }))];
  const details = withDetails ? (['title', 'author', 'year', 'genre'] as const) : [];
  const rows = files.flatMap((file) =>
    file.pairs.map((pair) => [...segmentCells(pair), ...details.map((detail) => file[detail])]),
  );
  if (format === 'tsv') return [textFile(`${stem}.tsv`, writeSpreadsheetTsv(rows))];
  const headings = [`Source (${from})`, `Target (${to})`, 'Confidence', ...details.map(capitalised)];
  return [writeXlsx(`${stem}.xlsx`, [headings, ...rows])];
}

/** A memory that goes out in the format it came in is a file of its own. */
function writeMemory(text: ExportedText, confirmedOnly: boolean): OutputFile[] {
  const { title, from, to, memory } = text;
  if (!memory) return [];
  const { texts, links } = alignmentOf(text);
  const written = links.map((link): MemoryLink => {
    const origins = (side: Side): number[] =>
      texts[side].sentences.slice(link[side].start, link[side].end).map(({ origin }) => origin!);
    return {
      ...segmentOf(texts, trusted(link)),
      origins: { source: origins('source'), target: origins('target') },
      isWanted: isWanted(link, confirmedOnly),
    };
  });
  // A translation tool knows a bilingual file by its name.
  const name =
    memory.format === 'tmx'
      ? `${fileName(title)}.${from}-${to}.tmx`
      : fileName(memory.name.replace(/\.gz$/i, ''));
  return [
    { name, bytes: writeBack(unpackOriginal(memory)!, unpack(memory.parts[0]!), written, confirmedOnly) },
  ];
}

/** Two memories may have one name, and an archive holds one file of each. */
function withOwnNames(files: readonly OutputFile[]): OutputFile[] {
  return [...Map.groupBy(files, ({ name }) => name.toLowerCase()).values()].flatMap((same) =>
    same.map((file, index) => (index === 0 ? file : { ...file, name: `${index + 1}/${file.name}` })),
  );
}

function writeTexts(request: Request): EncodedFile {
  const { title, groups, confirmedOnly } = request;
  const files = [
    ...groups.flatMap((group) => writeGroup(group, request)),
    ...groups.flatMap(({ texts }) => texts.flatMap((text) => writeMemory(text, confirmedOnly))),
  ];
  return offerFiles(fileName(title), withOwnNames(files));
}

export const tasks = { writeTexts };
