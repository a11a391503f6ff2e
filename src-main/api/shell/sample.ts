import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readNames } from '../../formats/lists/names.ts';
import { declaration } from '../../resources/declaration.ts';
import { readPack } from '../../resources/packs.ts';
import { setDetails } from '../../store/alignment/text-details.ts';
import { explainFailure } from '../../store/database.ts';
import { Project } from '../../store/project.ts';
import { getRuleSet, markAsPlaces } from '../../store/rules/rule-sets.ts';
import { addTexts, importTexts } from '../alignment/index.ts';
import type { Context, Installation } from '../context.ts';
import { extractDictionary } from '../dictionary/extraction.ts';
import { importEntries } from '../dictionary/import.ts';
import { addSampleNames } from '../names/sample.ts';
import { createRuleSet } from '../rules/edits.ts';
import { addSampleWords } from '../word-discovery/sample.ts';
import { PROJECT_EXTENSION } from './folders.ts';

const EN_RU = { from: 'en', to: 'ru' };

export function samplePath({ home }: Installation): string {
  return join(home, `Sample${PROJECT_EXTENSION}`);
}

const sampleFile = ({ installation }: Context, name: string): InputFile => ({
  name,
  bytes: readFileSync(join(installation.resources, 'sample', name)),
});

function addRules(context: Context, language: string, list: string): number {
  const { title, text } = readPack(context.installation.resources, language);
  return createRuleSet(context.project, title, text, readNames(sampleFile(context, list)));
}

async function addDeclaration(
  context: Context,
  title: string,
  file: InputFile,
  language: string,
): Promise<void> {
  const id = await addTexts(context, title, {
    source: { file, language },
    target: { file: declaration('rus'), language: 'ru' },
    presplit: false,
  });
  const details = { author: t('sample.author'), year: '1948', genre: t('sample.genre') };
  context.project.write(() => setDetails(context.project.db, id, details));
}

async function fill(context: Context): Promise<void> {
  const { project } = context;
  addRules(context, 'fr', 'names.txt');
  const towns = addRules(context, 'pl', 'places.txt');
  project.write(() => markAsPlaces(project.db, getRuleSet(project.db, towns).listId, true));

  await addDeclaration(context, t('sample.title'), declaration('eng'), 'en');
  await extractDictionary(context, EN_RU);
  await addDeclaration(context, t('sample.german'), declaration('deu_1996'), 'de');
  const { name, bytes } = sampleFile(context, 'dictionary.dsl');
  const files = [{ name, base64: Buffer.from(bytes).toString('base64') }];
  await importEntries(context, { languages: { from: 'de', to: 'ru' }, files });
  // Last, so that its typos stay out of the extraction and the Spelling screen opens on it.
  await importTexts(context, t('sample.story'), { file: sampleFile(context, 'story.tmx'), languages: EN_RU });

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
