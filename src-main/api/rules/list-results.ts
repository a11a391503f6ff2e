import type { ListedName } from '../../engines/transcription/index.ts';
import type { ListResults } from '../../jobs/rules/list-results.ts';
import { cacheByRevision } from '../../store/cache.ts';
import type { Project } from '../../store/project.ts';
import { earlierTexts, getRuleSet, listNames } from '../../store/rules/rule-sets.ts';
import type { Context } from '../context.ts';

const listedNames = cacheByRevision(['names'], ({ db }, listId: number) => listNames(db, listId));

/** A rule set's names: the same array for as long as they stay the same. */
export function namesOf(project: Project, id: number): readonly ListedName[] {
  return listedNames(project, getRuleSet(project.db, id).listId);
}

export interface NamedResults extends ListResults {
  readonly names: readonly ListedName[];
}

/**
 * Runs a rule set over its whole list of names, off this thread. One run goes at a time, and each begins with
 * the text as it is then, so that fast typing over a long list does not pile up runs of texts already gone.
 */
export function latestResults(context: Context): (id: number) => Promise<NamedResults> {
  const listResults = cacheByRevision(
    ['rule_sets', 'name_lists', 'names'],
    async (project, id: number): Promise<NamedResults> => {
      const names = namesOf(project, id);
      const set = getRuleSet(project.db, id);
      const [previous = set] = earlierTexts(project.history, set);
      const thread = context.jobs.resident('rule results');
      thread.update('names', names, () => thread.call('loadNames', names));
      return {
        ...(await thread.call('runOverList', {
          text: set.text,
          previous: previous.text,
          places: set.places,
        })),
        names,
      };
    },
  );
  let queue: Promise<unknown> = Promise.resolve();

  return (id) => {
    const result = queue.then(() => listResults(context.project, id));
    queue = result.catch(() => undefined);
    return result;
  };
}
