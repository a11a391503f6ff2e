import { stat } from 'node:fs/promises';
import { t } from '../../../src-messages/index.ts';
import { segmentCells, segmentOf } from '../../engines/alignment/segments.ts';
import { alignInAnyOrder } from '../../engines/alignment/collections/any-order.ts';
import { align, type AlignmentMethod } from '../../engines/alignment/index.ts';
import {
  countUnrelated,
  isRelated,
  mayBeReordered,
  unmatchedPassages,
} from '../../engines/alignment/unrelated.ts';
import type { Span } from '../../engines/text/span.ts';
import { writeTmx } from '../../formats/bitext/tmx.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { alignFiles, readTexts, type AlignedTexts } from '../../jobs/alignment/align-files.ts';
import { installation } from '../installation.ts';
import {
  dictionaryOption,
  wordFindersOption,
  wordKnowledgeOption,
  type BilingualOptions,
} from './bilingual.ts';
import { note, noteMessage, print, withProgress } from './output.ts';

interface Options extends BilingualOptions {
  readonly presplit?: boolean;
  readonly anyOrder?: boolean;
  readonly method: AlignmentMethod;
  readonly threshold?: number;
  readonly lengthRatio?: number;
  readonly format: 'tsv' | 'links' | 'tmx';
}

function numbers({ start, end }: Span): string {
  return Array.from({ length: end - start }, (_, offset) => start + offset).join(',');
}

/** The links of one pair of texts, with the names of their files if they come from folders. */
export interface Result extends AlignedTexts {
  readonly names: readonly string[];
}

export async function alignCommand(source: string, target: string, options: Options): Promise<void> {
  const { from, to, method, threshold, lengthRatio, anyOrder } = options;
  const presplit = options.presplit ?? false;
  if ((await isFolder(source)) && (await isFolder(target))) {
    const { alignFolders } = await import('./align-folders.ts');
    const engine = { method, threshold, lengthRatio, dictionary: await dictionaryOption(options) };
    const settings = {
      languages: { from, to },
      presplit,
      anyOrder,
      options: engine,
      known: await wordKnowledgeOption(options),
    };
    return printResults(await alignFolders(source, target, settings), options);
  }
  const files = {
    source: { file: await readInput(source), language: from },
    target: { file: await readInput(target), language: to },
    presplit,
    options: {
      method,
      threshold,
      lengthRatio,
      dictionary: await dictionaryOption(options),
      finders: await wordFindersOption(options),
    },
  };
  const texts = await readTexts(files);
  for (const side of ['source', 'target'] as const)
    leftOutOf(files[side].file.name, texts[side].leftOut).forEach(noteMessage);
  const aligned = withProgress(t('cli.aligning'), (onProgress) =>
    alignFiles(files, texts, onProgress, anyOrder ? alignInAnyOrder : align),
  );
  return printResults([{ ...aligned, names: [] }], options);
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

function warnOfUnrelated({ links, names }: Result, anyOrder: boolean | undefined): void {
  const count = countUnrelated(links);
  const warn = (text: string): void => note(names.length > 0 ? `${names.join(', ')}: ${text}` : text);
  if (count > 0) warn(t('parts.unrelated', { count }));
  if (anyOrder) return;
  const passages = unmatchedPassages(links, isRelated);
  if (mayBeReordered(passages)) warn(t('parts.tryAnyOrder', passages));
}

function printResults(results: readonly Result[], { from, to, format, anyOrder }: Options): Promise<void> {
  for (const result of results) warnOfUnrelated(result, anyOrder);
  const rows = results.values().flatMap((result) => result.links.values().map((link) => ({ link, result })));
  if (format === 'tmx') {
    const pairs = rows.map(({ link, result }) => segmentOf(result, link));
    return print([writeTmx(pairs, { from, to, version: installation.version })]);
  }
  return print(
    rows.map(({ link, result }) => {
      const { names } = result;
      if (format === 'tsv') return tsvLine([...segmentCells(segmentOf(result, link)), ...names]);
      // The names are columns 4 and 5 in either format.
      const confidence = names.length > 0 ? [Number(link.confidence.toFixed(3))] : [];
      return tsvLine([numbers(link.source), numbers(link.target), ...confidence, ...names]);
    }),
  );
}
