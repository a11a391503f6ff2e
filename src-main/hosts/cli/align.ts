import { t } from '../../../src-messages/index.ts';
import { segmentCells, segmentOf } from '../../api/alignment/segments.ts';
import type { AlignmentMethod } from '../../engines/alignment/model.ts';
import type { Span } from '../../engines/text/span.ts';
import { writeTmx } from '../../formats/bitext/tmx.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { alignFiles, readTexts } from '../../jobs/alignment/align-files.ts';
import { installation } from '../installation.ts';
import { dictionaryOption, wordFindersOption, type BilingualOptions } from './bilingual.ts';
import { print, withProgress } from './output.ts';

interface Options extends BilingualOptions {
  readonly presplit?: boolean;
  readonly method: AlignmentMethod;
  readonly threshold?: number;
  readonly lengthRatio?: number;
  readonly format: 'tsv' | 'links' | 'tmx';
}

function numbers({ start, end }: Span): string {
  return Array.from({ length: end - start }, (_, offset) => start + offset).join(',');
}

export async function alignCommand(source: string, target: string, options: Options): Promise<void> {
  const { from, to, method, threshold, lengthRatio, format } = options;
  const files = {
    source: { file: await readInput(source), language: from },
    target: { file: await readInput(target), language: to },
    presplit: options.presplit ?? false,
    options: {
      method,
      threshold,
      lengthRatio,
      dictionary: await dictionaryOption(options),
      finders: await wordFindersOption(options),
    },
  };
  const texts = await readTexts(files);
  const aligned = withProgress(t('cli.aligning'), (onProgress) => alignFiles(files, texts, onProgress));
  const links = aligned.links.values();
  if (format === 'links')
    return print(links.map((link) => tsvLine([numbers(link.source), numbers(link.target)])));
  const pairs = links.map((link) => segmentOf(aligned, link));
  if (format === 'tmx') return print([writeTmx(pairs, { from, to, version: installation.version })]);
  return print(pairs.map((pair) => tsvLine(segmentCells(pair))));
}
