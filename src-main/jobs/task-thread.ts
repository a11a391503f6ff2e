import { lazily } from './lazily.ts';
import { nameTasks } from './names/index.ts';
import { spellingTasks } from './spelling/index.ts';
import { answerCalls } from './thread.ts';
import { wordTasks } from './word-discovery/index.ts';

const tasks = {
  ...lazily(() => import('./alignment/align.ts'), 'alignFiles', 'align'),
  ...lazily(() => import('./alignment/matrix.ts'), 'loadMatrix', 'matrixTiles', 'explainLinks'),
  ...lazily(() => import('./dictionary/extraction.ts'), 'extract'),
  ...lazily(() => import('./dictionary/morphology.ts'), 'describeHunspell', 'loadMorphology', 'wordForms'),
  ...lazily(
    () => import('./dictionary/exchange.ts'),
    'importPairs',
    'readDictionary',
    'writeDictionary',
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
  ...lazily(() => import('./rules/name-survey.ts'), 'loadNames', 'surveyNames', 'transcribeNames'),
  ...lazily(() => import('./rules/learning.ts'), 'learnRules', 'proposeRules'),
  ...lazily(() => import('./import-preview/text.ts'), 'previewText', 'relationOf'),
  ...lazily(() => import('./import-preview/pairs.ts'), 'previewPairs'),
  ...nameTasks,
  ...spellingTasks,
  ...wordTasks,
};

export type Tasks = typeof tasks;
export type Input<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type Output<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

answerCalls(tasks);
