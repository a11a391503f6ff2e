import type { Languages } from '../../engines/languages/codes.ts';
import { readPairs, type BitextSettings, type SegmentPair } from '../../formats/bitext/read.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { noteMessage } from './output.ts';

export type BitextOptions = Languages & Pick<BitextSettings, 'columns'>;

/** The pairs of a command's input. What they lack is told on standard error. */
export async function bitextArgument(
  path: string | undefined,
  { from, to, columns }: BitextOptions,
): Promise<SegmentPair[]> {
  const file = await readInput(path);
  const { pairs, leftOut } = readPairs(file, { from, to }, { columns });
  leftOutOf(file.name, leftOut).forEach(noteMessage);
  return pairs;
}
