import type { Group } from '../examples/corpus.ts';
import type { LearnedRule } from '../rule.ts';
import { ContextIndex } from './context-index.ts';

const MAX_OUTPUTS = 5;
/** A variant is written if its odds against the first output reach this, and it is expected in enough names. */
const LEAST_ODDS = 0.002;
const LEAST_NAMES = 0.001;
/** Smoothing: what the unit's outputs in all contexts count for, beside those in a rule's own. */
const GENERAL_SHARE = 0.05;
/** Costs are rounded to tenths, and a variant never costs as little as the first output. */
const STEPS = 10;

/** For each row, the rule that gives its first variant. */
export function winners(windows: Uint16Array, rules: readonly LearnedRule[]): LearnedRule[] {
  const contextIndex = new ContextIndex(windows);
  const won = Array.from(contextIndex.find(rules[0]!), () => rules[0]!);
  for (const rule of rules)
    for (const row of contextIndex.find(rule)) if (rule.priority > won[row]!.priority) won[row] = rule;
  return won;
}

/**
 * Gives each rule its variants, and each variant a cost: the natural logarithm of the first output's odds against it,
 * over the rows that the rule decides. The engine adds costs up, and so lists whole names in order of probability.
 */
export function assignCosts(group: Group, weights: Float32Array, rules: readonly LearnedRule[]): void {
  const { labels, probabilities } = group;
  const votesByRule = new Map(rules.map((rule) => [rule, new Float64Array(labels.length)]));
  winners(group.windows, rules).forEach((rule, row) => {
    const votes = votesByRule.get(rule)!;
    for (let label = 0; label < labels.length; label++)
      votes[label]! += weights[row]! * probabilities[row * (labels.length + 1) + label]!;
  });
  const totals = labels.map((_, label) =>
    votesByRule.values().reduce((sum, votes) => sum + votes[label]!, 0),
  );
  const all = totals.reduce((a, b) => a + b);
  for (const [rule, votes] of votesByRule) {
    const own = votes.reduce((a, b) => a + b);
    totals.forEach((total, label) => (votes[label]! += (GENERAL_SHARE * own * total) / all));
    const first = rule.outputs.listed[0]!;
    const least = Math.max(LEAST_NAMES, LEAST_ODDS * votes[first]!);
    const others = [...votes.keys()]
      .filter((label) => label !== first && votes[label]! >= least)
      .sort((a, b) => votes[b]! - votes[a]!)
      .slice(0, MAX_OUTPUTS - 1);
    const costOf = (label: number): number =>
      Math.max(1, Math.round(STEPS * Math.log(votes[first]! / votes[label]!))) / STEPS;
    rule.variants = others.map((label) => ({ label, cost: costOf(label) }));
  }
}
