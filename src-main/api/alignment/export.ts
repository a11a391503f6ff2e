import { basename } from 'node:path';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { isWanted, type Export, type ExportedText } from '../../jobs/alignment/exported-texts.ts';
import { inBatchesBySteps } from '../../jobs/batches.ts';
import { getMemory } from '../../store/alignment/memories.ts';
import { getDetails } from '../../store/alignment/text-details.ts';
import { getPair } from '../../store/alignment/text-pairs.ts';
import { reversed, sameLanguages } from '../../store/dictionary/dictionaries.ts';
import type { Project } from '../../store/project.ts';
import type { Steps } from '../../store/slices.ts';
import type { Context, Handlers } from '../context.ts';
import type { Download, ExportFormat } from '../contract.ts';

/** Reads the text pairs that have something to export. Those in the same two languages go together, in the direction of the first. */
function* gather(
  { db, alignments, file }: Project,
  ids: readonly number[],
  format: string,
  confirmedOnly: boolean,
): Steps<Export> {
  const title = ids.length === 1 ? getPair(db, ids[0]!).title : basename(file, '.slovnik');
  const groups: (Languages & { texts: ExportedText[] })[] = [];
  for (const id of ids) {
    yield* alignments.prepare(id);
    const { texts, links } = alignments.get(id);
    if (!links.some((link) => isWanted(link, confirmedOnly))) continue;
    const pair = getPair(db, id);
    let group = groups.find((other) => sameLanguages(other, pair) || sameLanguages(other, reversed(pair)));
    if (!group) groups.push((group = { from: pair.from, to: pair.to, texts: [] }));
    group.texts.push({
      ...pair,
      ...getDetails(db, id),
      isReversed: !sameLanguages(group, pair),
      memory: getMemory(db, id, format),
      // An edit made meanwhile replaces these arrays, and leaves them as they are.
      sentences: {
        source: yield* inBatchesBySteps(texts.source.sentences),
        target: yield* inBatchesBySteps(texts.target.sentences),
      },
      links: yield* inBatchesBySteps(links),
    });
  }
  if (groups.length === 0) throw new Problem(confirmedOnly ? 'link.noneConfirmed' : 'link.allLeftOut');
  return { title, groups };
}

export async function exportTexts(
  { project, jobs, installation: { version } }: Context,
  ids: readonly number[],
  format: ExportFormat,
  confirmedOnly: boolean,
): Promise<Download> {
  const gathered = await project.readInSlices(gather(project, ids, format, confirmedOnly));
  const withDetails = ids.length > 1;
  return jobs.run({ id: 'job.export' }, 'writeTexts', {
    ...gathered,
    format,
    confirmedOnly,
    withDetails,
    version,
  });
}

export function exportHandlers(context: Context): Handlers<'export'> {
  return {
    'export.texts': ({ ids, format, confirmedOnly }) => exportTexts(context, ids, format, confirmedOnly),
    'export.book': async ({ ids, format, layout }) => {
      const { project, jobs } = context;
      const gathered = await project.readInSlices(gather(project, ids, format, false));
      return jobs.run({ id: 'job.export' }, 'writeBooks', { ...gathered, format, layout });
    },
  };
}
