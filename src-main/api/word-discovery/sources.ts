import { type Message, type MessageId } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { DEFAULT_DISCOVERY, type DiscoverySettings } from '../../engines/word-discovery/methods.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import type { Project } from '../../store/project.ts';
import { discoverySummary, saveDiscovery } from '../../store/word-discovery/discoveries.ts';
import { addKnownList, listKnownLists, removeKnownList } from '../../store/word-discovery/known-lists.ts';
import {
  addRawText,
  dropLostPassages,
  listRawTexts,
  passagesOf,
  removeRawText,
} from '../../store/word-discovery/texts.ts';
import type { Context } from '../context.ts';
import type { Args, WordSources } from '../contract.ts';
import { readingLabel } from '../transfer.ts';

function titleOf(files: readonly InputFile[]): string {
  return files.length > 1 ? `${files[0]!.name}, …` : files[0]!.name;
}

function edit(
  { history }: Project,
  language: string,
  label: MessageId,
  title: string,
  change: () => void,
): void {
  history.edit(change, () => ({
    label: { id: label, values: { title } },
    place: { screen: 'words', language },
  }));
}

export function describeSources({ db }: Project, language: string): WordSources {
  const texts = listRawTexts(db, language);
  const last = discoverySummary(db, language);
  return {
    texts: texts.map(({ id, title, size }) => ({ id, title, size })),
    lists: listKnownLists(db, language),
    settings: { ...DEFAULT_DISCOVERY, ...last?.settings },
    defaults: DEFAULT_DISCOVERY,
    discovery: last && {
      madeAt: last.madeAt,
      rounds: last.rounds,
      isStale:
        texts.length !== last.digests.length || texts.some(({ digest }) => !last.digests.includes(digest)),
    },
  };
}

/** One edit: all the files, or none. A text that is there already would count double, so it is only named. */
export async function addRawTexts(
  { project, jobs }: Context,
  language: string,
  files: readonly InputFile[],
  encoding?: string,
): Promise<{ repeated: string[]; leftOut: Message[] }> {
  const { texts, leftOut } = await jobs.run(readingLabel(titleOf(files)), 'readRawTexts', {
    files,
    hints: { language, encoding },
  });
  const { db } = project;
  const present = new Set(listRawTexts(db, language).map(({ digest }) => digest));
  const fresh = texts.filter(({ digest }) => !present.has(digest) && present.add(digest));
  edit(project, language, 'words.edit.added', titleOf(files), () => {
    if (fresh.length > 0) dropLostPassages(db);
    for (const text of fresh) addRawText(db, language, text);
  });
  return { repeated: texts.filter((text) => !fresh.includes(text)).map(({ title }) => title), leftOut };
}

export async function addKnownLists(
  { project, jobs }: Context,
  language: string,
  files: readonly InputFile[],
): Promise<{ leftOut: Message[] }> {
  const lists = await jobs.run(readingLabel(titleOf(files)), 'readKnownWords', files);
  edit(project, language, 'words.edit.added', titleOf(files), () => {
    for (const { title, keys } of lists) addKnownList(project.db, language, title, keys);
  });
  return { leftOut: lists.flatMap(({ leftOut }) => leftOut) };
}

export function removeSource(project: Project, { language, kind, id }: Args<'words.remove'>): void {
  const [list, remove] = kind === 'text' ? [listRawTexts, removeRawText] : [listKnownLists, removeKnownList];
  const source = list(project.db, language).find((other) => other.id === id);
  if (!source) throw new Problem('project.gone');
  edit(project, language, 'words.edit.removed', source.title, () => remove(project.db, id));
}

/** Discovers from all the texts of a language, with the last settings but for those given. Counts the words found. */
export async function discoverWords(
  { project, jobs }: Context,
  language: string,
  given?: Partial<DiscoverySettings>,
): Promise<number> {
  const { db } = project;
  const settings = { ...describeSources(project, language).settings, ...given };
  if (settings.method === 'published' && settings.endThreshold > settings.startThreshold)
    throw new Problem('words.problem.thresholds');
  const digests = listRawTexts(db, language).map(({ digest }) => digest);
  if (digests.length === 0) throw new Problem('words.problem.noTexts');
  const passages = digests.flatMap((digest) => passagesOf(db, digest));
  const { rounds, ...found } = await jobs.run({ id: 'words.job.discover' }, 'discoverWords', {
    language,
    passages,
    settings,
  });
  project.write(() => saveDiscovery(db, language, { madeAt: Date.now(), digests, settings, rounds }, found));
  return found.columns.counts.length;
}
