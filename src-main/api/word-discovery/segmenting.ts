import { Problem } from '../../engines/problem.ts';
import { underscored, type Segmentation } from '../../engines/word-discovery/index.ts';
import type { Resident } from '../../jobs/resident.ts';
import { discoveredModel, discoverySummary } from '../../store/word-discovery/discoveries.ts';
import { listRawTexts, passagesOf } from '../../store/word-discovery/texts.ts';
import type { Context } from '../context.ts';
import type { Args, Download, Result } from '../contract.ts';
import { offer } from '../transfer.ts';
import { discoveryKey, steeringOf, steeringRevision } from './knowledge.ts';

/** A thread that holds a language's discovery. An undo can take that away while a screen still asks about it. */
function resident(
  { project, jobs }: Context,
  name: string,
  language: string,
  setUp: (thread: Resident, model: Uint8Array) => Promise<unknown>,
): Resident {
  if (!discoverySummary(project.db, language)) throw new Problem('project.gone');
  const key = `${discoveryKey(project, language)} ${project.revision('raw_texts')}`;
  return jobs.resident(name, key, (thread) => setUp(thread, discoveredModel(project.db, language)!));
}

export async function segmentText(context: Context, language: string, text: string): Promise<Segmentation> {
  const { project } = context;
  const thread = resident(context, 'word segmenter', language, (started, model) =>
    started.call('loadWordModel', model),
  );
  thread.update('steering', steeringRevision(project), () =>
    thread.call('steerSegmenter', steeringOf(project, language)),
  );
  return thread.call('segmentText', text);
}

export async function exportSegmented(context: Context, language: string, text: string): Promise<Download> {
  return offer(`segmented.${language}`, 'txt', underscored(text, await segmentText(context, language, text)));
}

export function findContexts(
  context: Context,
  { language, key, limit }: Args<'wordContexts.find'>,
): Promise<Result<'wordContexts.find'>> {
  const { db } = context.project;
  const thread = resident(context, 'word contexts', language, (started, model) => {
    const texts = listRawTexts(db, language).map(({ title, digest }) => ({
      title,
      passages: passagesOf(db, digest),
    }));
    return started.call('loadRawTexts', { texts, model });
  });
  return thread.call('wordContexts', { key, limit });
}
