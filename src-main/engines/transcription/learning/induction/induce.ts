/**
 * Greedy induction of a decision list for one unit. It starts from a rule with no context. In each pass `search.ts`
 * lists promising contexts, `refine.ts` improves the best of them, and rules are added while they gain enough; then
 * those that no longer pay for their lines are pruned. A gain is a rise in the total score of the training rows.
 */
import { realWindows, type Group } from '../examples/corpus.ts';
import { costOf, priorityOf, type Context, type LearnedRule } from '../rule.ts';
import { RuleList } from './rule-list.ts';
import { ContextIndex } from './context-index.ts';
import { OutputChooser } from './outputs.ts';
import { TrainingRows } from './training-rows.ts';
import { refine } from './refine.ts';
import { search, type Candidate } from './search.ts';
import type { RowWeights } from './row-weights.ts';
import { RuleScorer, type InductionSettings } from './rule-scorer.ts';

/** The gain that each pass asks of a new rule, in line costs. Broad rules come first, then their exceptions. */
const PASSES = [32, 6, 1, 0];
/** A context that gains this share of what is asked is refined, since it may then gain it all. */
const SEED_SHARE = 0.7;
/** A candidate that has fallen behind the next by less than this share is taken all the same. */
const SLACK = 0.1;
const MAX_CANDIDATES = 20_000;

/** Returns the rules for one unit, oldest first. The first has no context. */
export function induceRules(
  group: Group,
  rowWeights: RowWeights,
  settings: InductionSettings,
): LearnedRule[] {
  const { lineCost } = settings;
  const training = new TrainingRows(group, rowWeights, lineCost);
  const contextIndex = new ContextIndex(training.windows);
  const examples = new ContextIndex(realWindows(group));
  const chooser = new OutputChooser(training.labels, lineCost);
  const scorer = new RuleScorer(training, chooser);
  const ruleList = new RuleList(training, chooser);

  function add({ left, right }: Context, only: boolean): void {
    const priority = priorityOf({ left, right }, only);
    const rule: LearnedRule = { left, right, only, priority, outputs: { listed: [0], also: [] } };
    ruleList.add(rule, contextIndex.find(rule).slice());
  }

  function gainOf(context: Context): number {
    const rows = contextIndex.find(context);
    return scorer.run(rows, 0, rows.length, priorityOf(context, false)) - lineCost * costOf(context);
  }

  /** Lazy greedy selection: takes the best candidate again and again. A gain is brought up to date only when its turn comes. */
  function grow(least: number): void {
    const leastSeed = SEED_SHARE * (least + lineCost) - lineCost;
    const queue = search(training, scorer, settings, leastSeed)
      .sort((a, b) => a.gain - b.gain)
      .slice(-MAX_CANDIDATES);
    for (let candidate; (candidate = queue.pop());) {
      const gain = gainOf(candidate);
      if (gain <= leastSeed) continue;
      const next = queue.at(-1)?.gain ?? gain;
      if (gain < next - SLACK * (next + lineCost)) {
        enqueue(queue, { ...candidate, gain });
        continue;
      }
      const context = refine(candidate, scorer.only, scorer.outputs(), training, contextIndex, settings);
      if (examples.find(context).length >= settings.support && gainOf(context) > least)
        add(context, scorer.only);
    }
  }

  /** Fits each rule to the rows that later rules have left it, and drops it if it no longer pays for its lines. */
  function prune(): void {
    for (const rule of ruleList.rules.reverse()) {
      const gain = ruleList.refit(rule);
      const cost = lineCost * (costOf(rule) + Number(rule.outputs.also.length > 0));
      if (gain <= cost && rule.left.length + rule.right.length > 0) ruleList.remove(rule);
    }
  }

  add({ left: [], right: [] }, false);
  for (const pass of PASSES) {
    grow(pass * lineCost);
    prune();
  }
  prune();
  return ruleList.rules;
}

function enqueue(queue: Candidate[], candidate: Candidate): void {
  let low = 0;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >> 1;
    if (queue[middle]!.gain < candidate.gain) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, candidate);
}
