import type { Corpus } from '../examples/corpus.ts';
import type { LearnedRule, Outputs } from '../rule.ts';
import { branchesOf, findTies, type Tie } from './ties.ts';
import { VariantRanking, scoreOf, type RivalSums } from './variant-ranking.ts';

const SWEEPS = 2;
/** How many of the likeliest labels are tried as a rule's variants. */
const TRIED = 3;
/** What each output, and an `also` line, must gain, as shares of a line's cost. */
const OUTPUT_COST = 0.005;
const ALSO_COST = 0.1;

/**
 * Chooses each rule's variants under the engine's real ranking, in which the variants at one place compete with
 * those in the rest of the word for the second and third positions. `rules` are by group.
 */
export function tuneVariants(
  corpus: Corpus,
  rules: readonly (readonly LearnedRule[])[],
  lineCost: number,
): void {
  const byRule = findTies(corpus, rules);
  const ranking = new VariantRanking(corpus);

  function tune(rule: LearnedRule, ties: readonly Tie[]): void {
    const sumsByTie = ties.map((tie) => ranking.weigh(tie));
    let best = { outputs: rule.outputs, score: -Infinity };
    for (const outputs of optionsFor(rule, sumsByTie)) {
      rule.outputs = outputs;
      const { listed, also } = outputs;
      let score =
        -lineCost * (OUTPUT_COST * (listed.length + also.length) + (also.length > 0 ? ALSO_COST : 0));
      ties.forEach((tie, index) => (score += scoreOf(branchesOf(tie), sumsByTie[index]!)));
      if (score > best.score) best = { outputs, score };
    }
    rule.outputs = best.outputs;
    for (const tie of ties) ranking.record(tie);
  }

  for (const tie of new Set([...byRule.values()].flat())) ranking.record(tie);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const rule of rules.flat()) tune(rule, byRule.get(rule) ?? []);
  }
}

/** The first output stays. Up to two more follow it, on its own line or on an `also` line. */
function optionsFor({ outputs, only }: LearnedRule, sumsByTie: readonly RivalSums[]): Outputs[] {
  const votes: number[] = [];
  for (const sums of sumsByTie.flatMap((rivalSums) => [...rivalSums.values()])) {
    for (let label = 0; 3 * label < sums.length; label++)
      votes[label] = (votes[label] ?? 0) + sums[3 * label]!;
  }
  const first = outputs.listed[0]!;
  const likeliest = [...votes.keys()]
    .filter((label) => label !== first)
    .sort((a, b) => votes[b]! - votes[a]!)
    .slice(0, TRIED);
  const lists = likeliest.flatMap((a) => [[a], ...likeliest.filter((b) => b !== a).map((b) => [a, b])]);
  const divided = lists.flatMap((list) =>
    list.map((_, cut) => ({ listed: [first, ...list.slice(0, cut)], also: list.slice(cut) })),
  );
  return [
    ...[[], ...lists].map((list) => ({ listed: [first, ...list], also: [] })),
    ...(only ? [] : divided),
  ];
}
