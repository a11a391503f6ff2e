import { Problem } from '../../engines/problem.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { findComparison } from '../../store/names/comparisons.ts';
import { getNameList } from '../../store/names/lists.ts';
import { PairList } from '../../store/names/pair-list.ts';
import type { Compared } from '../../store/names/records.ts';
import type { Project } from '../../store/project.ts';

const comparisonOf = cacheByRevision([], ({ db }, lists: Compared) => findComparison(db, lists));

const pairList = cacheByRevision(['roster_blocks', 'name_verdicts'], (project, lists: Compared) => {
  const comparison = comparisonOf(project, lists);
  return comparison && new PairList(project.db, lists, comparison);
});

/** The pairs that the last comparison of two lists found, or nothing if they have not been compared. */
export function findPairs(project: Project, { id, other }: Compared): PairList | undefined {
  for (const list of [id, other]) getNameList(project.db, list);
  return pairList(project, { id, other });
}

export function pairsOf(project: Project, lists: Compared): PairList {
  const list = findPairs(project, lists);
  if (!list) throw new Problem('project.gone');
  return list;
}

export function forgetPairs(project: Project): void {
  comparisonOf.forget(project);
  pairList.forget(project);
}
