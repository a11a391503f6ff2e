import type { ListedName } from '../../engines/transcription/index.ts';
import type { NameSurvey } from '../../jobs/rules/name-survey.ts';
import { cacheByRevision } from '../../store/cache.ts';
import type { Project } from '../../store/project.ts';
import { earlierTexts, getRuleSet, listNames } from '../../store/rules/rule-sets.ts';
import type { Context } from '../context.ts';

const listedNames = cacheByRevision(['names'], ({ db }, listId: number) => listNames(db, listId));

/** A rule set's names: the same array for as long as they stay the same. */
export function namesOf(project: Project, id: number): readonly ListedName[] {
  return listedNames(project, getRuleSet(project.db, id).listId);
}

export interface Surveyed extends NameSurvey {
  readonly names: readonly ListedName[];
}

/**
 * Runs a rule set over its whole list of names, off this thread. One survey runs at a time, and each begins with
 * the text as it is then, so that fast typing over a long list does not pile up surveys of texts already gone.
 */
export function latestSurvey(context: Context): (id: number) => Promise<Surveyed> {
  const survey = cacheByRevision(['rule_sets', 'names'], async (project, id: number): Promise<Surveyed> => {
    const names = namesOf(project, id);
    const set = getRuleSet(project.db, id);
    const [previous = set] = earlierTexts(project.history, set);
    const thread = context.jobs.resident('survey');
    thread.update('names', names, () => thread.call('loadNames', names));
    return { ...(await thread.call('surveyNames', { text: set.text, previous: previous.text })), names };
  });
  let queue: Promise<unknown> = Promise.resolve();

  return (id) => {
    const result = queue.then(() => survey(context.project, id));
    queue = result.catch(() => undefined);
    return result;
  };
}
