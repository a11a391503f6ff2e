import type { Corpus } from '../examples/corpus.ts';
import type { LearnedRule } from '../rule.ts';
import { entry } from '../tally.ts';
import { Finder } from './context-index.ts';

/** A variant that costs more is treated as costing this much. */
export const MAX_COST = 8;

/** The rules that the engine keeps at a site. Sites that keep the same rules share one choice. */
export interface Choice {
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
export function branchesOf({ tied }: Choice): Branches {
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

/** For each rule, the choices that it takes part in. `rules` are by group. */
export function findChoices(
  { groups, siteGroups, siteRows }: Corpus,
  rules: readonly (readonly LearnedRule[])[],
): Map<LearnedRule, Choice[]> {
  const byRow = groups.map(({ windows, rows }, group) => {
    const finder = new Finder(windows);
    const choices = Array<Choice | undefined>(rows).fill(undefined);
    for (const rule of rules[group]!.toSorted((a, b) => b.priority - a.priority)) {
      const joined = new Map<Choice | undefined, Choice>();
      for (const row of finder.find(rule)) {
        const earlier = choices[row];
        if (earlier && earlier.tied[0]!.priority > rule.priority) continue;
        choices[row] = entry(joined, earlier, () => ({ tied: [...(earlier?.tied ?? []), rule], sites: [] }));
      }
    }
    return choices;
  });
  const byRule = new Map<LearnedRule, Choice[]>();
  siteRows.forEach((row, site) => {
    const choice = byRow[siteGroups[site]!]![row]!;
    if (choice.sites.push(site) > 1) return;
    for (const rule of choice.tied) entry(byRule, rule, () => []).push(choice);
  });
  return byRule;
}
