import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readNames } from '../../formats/lists/names.ts';
import { declaration } from '../../resources/declaration.ts';
import { readPack } from '../../resources/packs.ts';
import { explainFailure } from '../../store/database.ts';
import { Project } from '../../store/project.ts';
import { addTexts } from '../alignment/index.ts';
import type { Context, Installation } from '../context.ts';
import { extractDictionary } from '../dictionary/extraction.ts';
import { addSampleNames } from '../names/sample.ts';
import { createRuleSet } from '../rules/edits.ts';
import { addSampleWords } from '../word-discovery/sample.ts';
import { PROJECT_EXTENSION } from './folders.ts';

export function samplePath({ home }: Installation): string {
  return join(home, `Sample${PROJECT_EXTENSION}`);
}

async function fill(context: Context): Promise<void> {
  const { installation, project } = context;
  const pack = readPack(installation.resources, 'fr');
  const names = readNames(await readInput(join(installation.resources, 'sample', 'names.txt')));
  createRuleSet(project, pack.title, pack.text, names);
  await addTexts(context, t('sample.title'), {
    source: { file: declaration('eng'), language: 'en' },
    target: { file: declaration('rus'), language: 'ru' },
    presplit: false,
  });
  await extractDictionary(context, { from: 'en', to: 'ru' });
  await addSampleNames(context);
  await addSampleWords(context);
  project.history.clear();
}

/** Builds the sample with the real engines. It takes its name only when complete, so cancelling leaves nothing. */
export async function buildSample({
  installation,
  jobs,
}: Pick<Context, 'installation' | 'jobs'>): Promise<void> {
  const path = samplePath(installation);
  const unfinished = `${path}.part`;
  try {
    mkdirSync(installation.home, { recursive: true });
    rmSync(unfinished, { force: true });
  } catch (error) {
    throw explainFailure(error, path);
  }
  const project = Project.create(unfinished);
  try {
    await fill({ installation, jobs, project }).finally(() => project.close());
    renameSync(unfinished, path);
  } finally {
    rmSync(unfinished, { force: true });
  }
}
