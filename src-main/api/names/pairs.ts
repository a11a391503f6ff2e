import { Problem } from '../../engines/problem.ts';
import { findComparison } from '../../store/names/comparisons.ts';
import { getNameList } from '../../store/names/lists.ts';
import { PairList } from '../../store/names/pair-list.ts';
import type { Compared } from '../../store/names/records.ts';
import type { Project } from '../../store/project.ts';

/** The comparison under review stays in memory. */
const inUse = new WeakMap<Project, { key: string; revision: number; list: PairList }>();

/** The pairs that the last comparison of two lists found, or nothing if they have not been compared. */
export function findPairs(project: Project, lists: Compared): PairList | undefined {
  const { db } = project;
  for (const id of [lists.id, lists.other]) getNameList(db, id);
  const key = `${lists.id} ${lists.other}`;
  const revision = project.revision('roster_blocks', 'name_verdicts');
  const kept = inUse.get(project);
  if (kept?.key === key && kept.revision === revision) return kept.list;
  const comparison = kept?.key === key ? kept.list.comparison : findComparison(db, lists);
  if (!comparison) return undefined;
  const list = new PairList(db, lists, comparison);
  inUse.set(project, { key, revision, list });
  return list;
}

export function pairsOf(project: Project, lists: Compared): PairList {
  const list = findPairs(project, lists);
  if (!list) throw new Problem('project.gone');
  return list;
}

export function forgetPairs(project: Project): void {
  inUse.delete(project);
}
