import type { Languages } from '../../engines/languages/codes.ts';
import { textFile, type OutputFile } from '../bytes/output.ts';
import { tsvLine } from '../tables/tsv.ts';
import type { SegmentPair } from './segment-pair.ts';

/** `NAME.en.txt` and `NAME.ru.txt`, whose lines translate each other. A sentence with no counterpart faces an empty line. */
export function writeLineAligned(
  name: string,
  pairs: Iterable<SegmentPair>,
  { from, to }: Languages,
): OutputFile[] {
  const all = [...pairs].filter(({ source, target }) => source || target);
  const isOneLanguage = from.toLowerCase() === to.toLowerCase();
  return (['source', 'target'] as const).map((side) =>
    textFile(
      `${name}.${isOneLanguage ? side : side === 'source' ? from : to}.txt`,
      all.map((pair) => tsvLine([pair[side]])).join(''),
    ),
  );
}
