import { answerCalls, type Functions } from './thread.ts';

/** A thread runs one kind of task, and starts sooner for loading only that. */
function lazily<Group extends Functions, Name extends keyof Group>(
  load: () => Promise<{ tasks: Group }>,
  ...names: Name[]
): Pick<Group, Name> {
  let loading: ReturnType<typeof load> | undefined;
  const task = (name: Name) => async (input: unknown) => (await (loading ??= load())).tasks[name]!(input);
  return Object.fromEntries(names.map((name) => [name, task(name)])) as Pick<Group, Name>;
}

const tasks = {
  ...lazily(() => import('./alignment/memories.ts'), 'alignParagraphs'),
  ...lazily(() => import('./alignment/export.ts'), 'writeTexts'),
  ...lazily(() => import('./alignment/book.ts'), 'writeBooks'),
  ...lazily(() => import('./alignment/align.ts'), 'alignFiles', 'align', 'findReorderedParts', 'divide'),
  ...lazily(
    () => import('./alignment/documents.ts'),
    'readOneDocument',
    'readDocuments',
    'pairDocuments',
    'alignBatch',
    'alignDocuments',
  ),
  ...lazily(
    () => import('./alignment/matrix.ts'),
    'loadMatrix',
    'correctMatrix',
    'matrixTiles',
    'explainLinks',
  ),
  ...lazily(() => import('./dictionary/extraction.ts'), 'extract'),
  ...lazily(
    () => import('./dictionary/concordance.ts'),
    'startConcordance',
    'spliceConcordanceText',
    'useConcordanceTexts',
    'indexConcordance',
    'concordanceLines',
    'concordancePairs',
    'concordanceSummary',
    'writeConcordance',
  ),
  ...lazily(() => import('./dictionary/second-thread.ts'), 'linkWords'),
  ...lazily(() => import('./dictionary/lemmas.ts'), 'loadLemmas', 'lemmaKeys'),
  ...lazily(() => import('./dictionary/morphology.ts'), 'describeHunspell', 'loadMorphology', 'wordForms'),
  ...lazily(
    () => import('./dictionary/exchange.ts'),
    'importPairs',
    'planImport',
    'planExport',
    'writeExport',
    'readReference',
    'readWordnet',
  ),
  ...lazily(
    () => import('./rules/questions.ts'),
    'checkRules',
    'ruleLetters',
    'ruleSymbols',
    'renameSymbol',
    'traceName',
    'whyNot',
    'transcribePage',
  ),
  ...lazily(() => import('./rules/list-results.ts'), 'loadNames', 'runOverList', 'transcribeNames'),
  ...lazily(() => import('./rules/all-packs.ts'), 'readByAllPacks'),
  ...lazily(() => import('./rules/name-file.ts'), 'previewNameFile', 'readNameFile'),
  ...lazily(() => import('./rules/learning.ts'), 'learnRules', 'proposeRules'),
  ...lazily(() => import('./import-preview/text.ts'), 'previewText', 'relationOf'),
  ...lazily(() => import('./import-preview/pairs.ts'), 'previewPairs'),
  ...lazily(() => import('./project-file/tasks.ts'), 'checkSnapshot', 'surveySnapshot', 'rewriteSnapshot'),
  ...lazily(() => import('./names/reading.ts'), 'previewNames', 'readNameList'),
  ...lazily(() => import('./names/searching.ts'), 'indexBlocks', 'searchNames'),
  ...lazily(() => import('./names/comparing.ts'), 'compareNames', 'explainPairs'),
  ...lazily(() => import('./names/writing.ts'), 'writeNames', 'writePairs'),
  ...lazily(
    () => import('./spelling/checker.ts'),
    'startChecker',
    'setOwnWords',
    'updateText',
    'chooseVariety',
    'spellingSummary',
    'unknownWords',
    'unknownKeys',
    'placeOfUnknown',
    'unknownAt',
    'unknownOccurrences',
    'replaceUnknown',
    'misspellings',
  ),
  ...lazily(() => import('./spelling/own-words.ts'), 'readOwnWords'),
  ...lazily(() => import('./word-discovery/files.ts'), 'readRawTexts', 'readKnownWords', 'writeWordTable'),
  ...lazily(() => import('./word-discovery/discovery.ts'), 'discoverWords'),
  ...lazily(() => import('./word-discovery/contexts.ts'), 'loadRawTexts', 'wordContexts'),
  ...lazily(() => import('./word-discovery/segmenting.ts'), 'loadWordModel', 'steerSegmenter', 'segmentText'),
};

export type Tasks = typeof tasks;
export type Input<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type Output<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

answerCalls(tasks);
