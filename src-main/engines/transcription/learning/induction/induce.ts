import { realWindows, type Group } from '../examples/corpus.ts';
import { costOf, priorityOf, type Context, type LearnedRule } from '../rule.ts';
import { Claims } from './rule-list.ts';
import { Finder } from './context-index.ts';
import { Ballot } from './outputs.ts';
import { Pool } from './training-rows.ts';
import { refine } from './refine.ts';
import { search, type Candidate } from './search.ts';
import type { Stakes } from './row-weights.ts';
import { Trial, type Terms } from './rule-scorer.ts';

/** The gain that each pass asks of a new rule, in line costs. Broad rules come first, then their exceptions. */
const PASSES = [32, 6, 1, 0];
/** A context that earns this share of what is asked is refined, since it may then earn it all. */
const SEED_SHARE = 0.7;
/** A candidate that has fallen behind the next by less than this share is taken all the same. */
const SLACK = 0.1;
const MAX_CANDIDATES = 20_000;

/** The rules for one unit, oldest first. The first has no context. */
export function induceRules(group: Group, stakes: Stakes, terms: Terms): LearnedRule[] {
  const { lineCost } = terms;
  const pool = new Pool(group, stakes, lineCost);
  const finder = new Finder(pool.windows);
  const examples = new Finder(realWindows(group));
  const ballot = new Ballot(pool.labels, lineCost);
  const trial = new Trial(pool, ballot);
  const claims = new Claims(pool, ballot);

  function add({ left, right }: Context, only: boolean): void {
    const priority = priorityOf({ left, right }, only);
    const rule: LearnedRule = { left, right, only, priority, outputs: { listed: [0], also: [] } };
    claims.add(rule, finder.find(rule).slice());
  }

  function gainOf(context: Context): number {
    const rows = finder.find(context);
    return trial.run(rows, 0, rows.length, priorityOf(context, false)) - lineCost * costOf(context);
  }

  /** Takes the best candidate again and again. A gain is brought up to date only when its turn comes. */
  function grow(least: number): void {
    const leastSeed = SEED_SHARE * (least + lineCost) - lineCost;
    const queue = search(pool, trial, terms, leastSeed)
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
      const context = refine(candidate, trial.only, trial.outputs(), pool, finder, terms);
      if (examples.find(context).length >= terms.support && gainOf(context) > least) add(context, trial.only);
    }
  }

  /** Fits each rule to the rows that later rules have left it, and drops it if it no longer earns its lines. */
  function review(): void {
    for (const rule of claims.rules.reverse()) {
      const gain = claims.refit(rule);
      const cost = lineCost * (costOf(rule) + Number(rule.outputs.also.length > 0));
      if (gain <= cost && rule.left.length + rule.right.length > 0) claims.remove(rule);
    }
  }

  add({ left: [], right: [] }, false);
  for (const pass of PASSES) {
    grow(pass * lineCost);
    review();
  }
  review();
  return claims.rules;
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
