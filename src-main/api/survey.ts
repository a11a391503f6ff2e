import type { Survey } from '../engines/transcription/index.ts';
import type { Project } from '../store/project.ts';
import { getRuleSet, listNames } from '../store/rule-sets.ts';
import type { Context } from './context.ts';

type Surveyed = Pick<Survey, 'hits' | 'gaps'> & { readonly names: readonly string[] };

/**
 * Runs a rule set over its whole list of names, off this thread. One survey runs at a time, and each begins with
 * the text as it is then, so that fast typing over a long list does not pile up surveys of texts already gone.
 */
export function latestSurvey(context: Context): (id: number) => Promise<Surveyed> {
  let queue: Promise<unknown> = Promise.resolve();
  let last: { project: Project; key: string; result: Surveyed } | undefined;

  const survey = async (id: number): Promise<Surveyed> => {
    const { project } = context;
    const key = `${id} ${project.revision('rule_sets', 'names')}`;
    if (last?.project === project && last.key === key) return last.result;
    const { text, listId } = getRuleSet(project.db, id);
    const names = listNames(project.db, listId).items.map(({ name }) => name);
    const found = await context.jobs.resident('survey', project).call('surveyNames', { text, names });
    last = { project, key, result: { ...found, names } };
    return last.result;
  };

  return (id) => {
    const result = queue.then(() => survey(id));
    queue = result.catch(() => undefined);
    return result;
  };
}
