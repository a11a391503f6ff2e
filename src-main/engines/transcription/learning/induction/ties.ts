import type { Corpus } from '../examples/corpus.ts';
import type { LearnedRule } from '../rule.ts';
import { getOrAdd } from '../tally.ts';
import { ContextIndex } from './context-index.ts';

/** A variant that costs more is treated as costing this much. */
export const MAX_COST = 8;

/** The rules that the engine keeps at a site. Sites that keep the same rules share one tie. */
export interface Tie {
  /** All of the greatest priority, oldest first. */
  readonly tied: readonly LearnedRule[];
  readonly sites: number[];
}

export interface Branches {
  readonly first: number;
  /** The two cheapest other labels. No more can be among the first three variants. */
  readonly others: readonly { readonly label: number; readonly cost: number }[];
}

/** Ranks the outputs as the engine does, where one that repeats an earlier output still takes up a rank. */
export function branchesOf({ tied }: Tie): Branches {
  const first = tied[0]!.outputs.listed[0]!;
  const others: { label: number; cost: number }[] = [];
  let rank = 0;
  for (const kind of ['listed', 'also'] as const) {
    for (const { outputs } of tied) {
      for (const label of outputs[kind]) {
        const cost = Math.min(MAX_COST, rank++ + Number(kind === 'also'));
        if (label !== first && label !== others[0]?.label && others.length < 2) others.push({ label, cost });
      }
    }
  }
  return { first, others };
}

/** For each rule, the ties that it takes part in. `rules` are by group. */
export function findTies(
  { groups, siteGroups, siteRows }: Corpus,
  rules: readonly (readonly LearnedRule[])[],
): Map<LearnedRule, Tie[]> {
  const byRow = groups.map(({ windows, rows }, group) => {
    const contextIndex = new ContextIndex(windows);
    const ties = Array<Tie | undefined>(rows).fill(undefined);
    for (const rule of rules[group]!.toSorted((a, b) => b.priority - a.priority)) {
      const joined = new Map<Tie | undefined, Tie>();
      for (const row of contextIndex.find(rule)) {
        const earlier = ties[row];
        if (earlier && earlier.tied[0]!.priority > rule.priority) continue;
        ties[row] = getOrAdd(joined, earlier, () => ({ tied: [...(earlier?.tied ?? []), rule], sites: [] }));
      }
    }
    return ties;
  });
  const byRule = new Map<LearnedRule, Tie[]>();
  siteRows.forEach((row, site) => {
    const tie = byRow[siteGroups[site]!]![row]!;
    if (tie.sites.push(site) > 1) return;
    for (const rule of tie.tied) getOrAdd(byRule, rule, () => []).push(tie);
  });
  return byRule;
}
