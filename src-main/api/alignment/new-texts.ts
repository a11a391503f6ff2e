import type { Side } from '../../engines/alignment/model.ts';
import type { BatchedTexts } from '../../jobs/alignment/align-files.ts';
import { itemsOf } from '../../jobs/batches.ts';
import { saveMemory, type KeptMemory } from '../../store/alignment/memories.ts';
import { addPairs, type NewPair } from '../../store/alignment/text-pairs.ts';
import type { EditRecord } from '../../store/records.ts';
import type { Steps } from '../../store/slices.ts';
import type { Work } from '../context.ts';
import { saveLarge } from '../saving.ts';

interface NewTexts extends BatchedTexts {
  readonly title: string;
  readonly memory?: KeptMemory | undefined;
}

function unbatched(texts: NewTexts): NewPair {
  const side = (name: Side): NewPair[Side] => ({ ...texts[name], sentences: itemsOf(texts[name].sentences) });
  return { title: texts.title, source: side('source'), target: side('target'), links: itemsOf(texts.links) };
}

const rowsOf = ({ source, target, links }: NewTexts): number =>
  source.sentences.length + target.sentences.length + links.length;

/** Adds texts that a job has aligned or read, as one edit, and returns their ids. The other texts stay open to edits. */
export async function keepTexts(
  { project, jobs }: Work,
  all: readonly NewTexts[],
  describe: (ids: number[]) => EditRecord,
): Promise<number[]> {
  function* steps(): Steps<number[]> {
    const ids = yield* addPairs(project.db, all.map(unbatched));
    for (const [index, { memory }] of all.entries()) if (memory) saveMemory(project.db, ids[index]!, memory);
    return ids;
  }
  const rows = all.reduce((sum, texts) => sum + rowsOf(texts), 0);
  const ids = await saveLarge({ project, jobs }, { steps: steps(), rows, holds: [], describe });
  // The screen is about to open it. If it cannot be read now, the screen will be told why.
  if (ids.length === 1)
    await project.readInSlices(project.alignments.prepare(ids[0]!)).catch(() => undefined);
  return ids;
}
