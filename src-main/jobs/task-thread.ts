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
  ...lazily(() => import('./tasks/alignment.ts'), 'alignFiles', 'align'),
  ...lazily(() => import('./tasks/matrix.ts'), 'loadMatrix', 'matrixTiles', 'explainLinks'),
  ...lazily(() => import('./tasks/extraction.ts'), 'extract'),
  ...lazily(() => import('./tasks/morphology.ts'), 'describeHunspell', 'loadMorphology', 'wordForms'),
  ...lazily(() => import('./tasks/exchange.ts'), 'importPairs', 'readLexicon', 'writeLexicon', 'readWordnet'),
  ...lazily(
    () => import('./tasks/rule-questions.ts'),
    'checkRules',
    'ruleSymbols',
    'renameSymbol',
    'traceName',
    'whyNot',
    'transcribePage',
  ),
  ...lazily(() => import('./tasks/name-survey.ts'), 'loadNames', 'surveyNames', 'transcribeNames'),
  ...lazily(() => import('./tasks/learning.ts'), 'learnRules', 'proposeRules'),
};

export type Tasks = typeof tasks;

answerCalls(tasks);
