import type { ListedName } from '../../engines/transcription/index.ts';
import type { TaskThread } from '../../jobs/jobs.ts';
import type { NameSurvey } from '../../jobs/rules/name-survey.ts';
import type { Project } from '../../store/project.ts';
import { earlierTexts, getRuleSet, listNames } from '../../store/rules/rule-sets.ts';
import type { Context } from '../context.ts';

const lists = new WeakMap<Project, { key: string; names: readonly ListedName[] }>();

/** A rule set's names: the same array for as long as they stay the same. */
export function namesOf(project: Project, id: number): readonly ListedName[] {
  const { listId } = getRuleSet(project.db, id);
  const key = `${listId} ${project.revision('names')}`;
  if (lists.get(project)?.key !== key) lists.set(project, { key, names: listNames(project.db, listId) });
  return lists.get(project)!.names;
}

export interface Surveyed extends NameSurvey {
  readonly names: readonly ListedName[];
}

/**
 * Runs a rule set over its whole list of names, off this thread. One survey runs at a time, and each begins with
 * the text as it is then, so that fast typing over a long list does not pile up surveys of texts already gone.
 */
export function latestSurvey(context: Context): (id: number) => Promise<Surveyed> {
  const sent = new WeakMap<TaskThread, readonly ListedName[]>();
  let queue: Promise<unknown> = Promise.resolve();
  let last: { key: string; result: Surveyed } | undefined;

  const survey = async (id: number): Promise<Surveyed> => {
    const { project, jobs } = context;
    const key = `${id} ${project.revision('rule_sets')}`;
    const names = namesOf(project, id);
    if (last?.key === key && last.result.names === names) return last.result;

    const set = getRuleSet(project.db, id);
    const [previous = set] = earlierTexts(project.history, set);
    const thread = jobs.resident('survey');
    if (sent.get(thread) !== names) await thread.call('loadNames', names);
    sent.set(thread, names);
    last = {
      key,
      result: { ...(await thread.call('surveyNames', { text: set.text, previous: previous.text })), names },
    };
    return last.result;
  };

  return (id) => {
    const result = queue.then(() => survey(id));
    queue = result.catch(() => undefined);
    return result;
  };
}
