import type { Corpus } from '../examples/corpus.ts';
import type { LearnedRule, Outputs } from '../rule.ts';
import { branchesOf, findChoices, type Choice } from './ties.ts';
import { Ranking, worthOf, type Ledger } from './variant-ranking.ts';

const SWEEPS = 2;
/** How many of the likeliest labels are tried as a rule's variants. */
const TRIED = 3;
/** What each output, and an `also` line, must earn, as shares of a line's cost. */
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
  const byRule = findChoices(corpus, rules);
  const ranking = new Ranking(corpus);

  function tune(rule: LearnedRule, choices: readonly Choice[]): void {
    const ledgers = choices.map((choice) => ranking.weigh(choice));
    let best = { outputs: rule.outputs, worth: -Infinity };
    for (const outputs of optionsFor(rule, ledgers)) {
      rule.outputs = outputs;
      const { listed, also } = outputs;
      let worth =
        -lineCost * (OUTPUT_COST * (listed.length + also.length) + (also.length > 0 ? ALSO_COST : 0));
      choices.forEach((choice, index) => (worth += worthOf(branchesOf(choice), ledgers[index]!)));
      if (worth > best.worth) best = { outputs, worth };
    }
    rule.outputs = best.outputs;
    for (const choice of choices) ranking.record(choice);
  }

  for (const choice of new Set([...byRule.values()].flat())) ranking.record(choice);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const rule of rules.flat()) tune(rule, byRule.get(rule) ?? []);
  }
}

/** The first output stays. Up to two more follow it, on its own line or on an `also` line. */
function optionsFor({ outputs, only }: LearnedRule, ledgers: readonly Ledger[]): Outputs[] {
  const votes: number[] = [];
  for (const sums of ledgers.flatMap((ledger) => [...ledger.values()])) {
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
