import type { LetterClass } from './classes.ts';
import { WINDOW, type Group } from './corpus.ts';
import { Finder } from './finder.ts';
import { Ballot } from './outputs.ts';
import { Pool } from './pool.ts';
import { refine } from './refine.ts';
import { costOf, priorityOf, type Context, type LearnedRule } from './rule.ts';
import { search, Trial, type Candidate } from './search.ts';
import type { Stakes } from './stakes.ts';

/** The gain that each pass asks of a new rule, in line costs. Broad rules come first, then their exceptions. */
const PASSES = [32, 6, 1, 0];
const RESHAPE = false;
const SEED = 0.7;
const MAX_CANDIDATES = 20_000;

/** The rules for one unit, oldest first. The first has no context. */
export function induceRules(
  group: Group,
  stakes: Stakes,
  classes: readonly LetterClass[],
  size: number,
  lineCost: number,
): LearnedRule[] {
  const pool = new Pool(group, stakes, lineCost);
  const finder = new Finder(pool.windows);
  const bench = { pool, finder, classes, size, lineCost };
  const realRows = new Finder(group.windows.subarray(0, WINDOW * group.truth.length));
  const ballot = new Ballot(pool.labels, lineCost);
  const trial = new Trial(pool, ballot);
  const rules = new Map<LearnedRule, Int32Array>();
  /** For each row, the rules that fit it, the winner first. */
  const claims = Array.from({ length: pool.rows }, (): LearnedRule[] => []);

  function refit(rule: LearnedRule, won: Int32Array): void {
    ballot.clear();
    for (const row of won) pool.vote(row, ballot);
    ballot.decide(rule.only);
    rule.outputs = ballot.outputs();
    for (const row of won) pool.give(row, rule);
  }

  function add({ left, right }: Context, only: boolean): void {
    const priority = priorityOf({ left, right }, only);
    const rule: LearnedRule = { left, right, only, priority, outputs: { listed: [0], also: [] } };
    const rows = finder.find(rule).slice();
    rules.set(rule, rows);
    for (const row of rows) {
      const place = claims[row]!.findIndex((other) => other.priority < priority);
      claims[row]!.splice(place < 0 ? claims[row]!.length : place, 0, rule);
    }
    refit(rule, wonBy(rule));
  }

  function wonBy(rule: LearnedRule): Int32Array {
    return rules.get(rule)!.filter((row) => claims[row]![0] === rule);
  }

  function gainOf(context: Context): number {
    const rows = finder.find(context);
    return trial.run(rows, 0, rows.length, priorityOf(context, false)) - lineCost * costOf(context);
  }

  const seedFor = (least: number): number => SEED * (least + lineCost) - lineCost;

  /** Takes the best candidate again and again. Gains are brought up to date only when a candidate's turn comes. */
  function accept(candidates: Candidate[], least: number): void {
    const queue = candidates.sort((a, b) => a.gain - b.gain).slice(-MAX_CANDIDATES);
    for (let candidate; (candidate = queue.pop());) {
      const gain = gainOf(candidate);
      if (gain <= seedFor(least)) continue;
      if (gain < 0.9 * (queue.at(-1)?.gain ?? -Infinity) - 0.1 * lineCost) {
        enqueue(queue, { ...candidate, gain });
        continue;
      }
      ballot.clear();
      const priority = priorityOf(candidate, trial.only);
      for (const row of finder.find(candidate)) if (pool.priorities[row]! < priority) pool.vote(row, ballot);
      ballot.decide(trial.only);
      const context = refine(candidate, trial.only, ballot.outputs(), bench);
      if (gainOf(context) > least && realRows.find(context).length > 0) add(context, trial.only);
    }
  }

  /** Fits each rule to the rows that later rules have left it, and drops it if it no longer earns its line. */
  function review(reshape: boolean): void {
    for (const [rule, rows] of reshape ? [...rules] : [...rules].reverse()) {
      const won = wonBy(rule);
      refit(rule, won);
      const elements = rule.left.length + rule.right.length;
      if (elements === 0) continue;
      let gain = rule.outputs.also.length > 0 ? -lineCost : 0;
      for (const row of won) gain += pool.worths[row]! - pool.worth(row, claims[row]![1]!.outputs);
      const earns = gain > lineCost * costOf(rule);
      if (earns && !reshape) continue;
      rules.delete(rule);
      for (const row of rows) claims[row]!.splice(claims[row]!.indexOf(rule), 1);
      for (const row of won) pool.give(row, claims[row]![0]!);
      if (!reshape) continue;
      const context = refine(rule, rule.only, rule.outputs, bench);
      if (gainOf(context) > 0 && realRows.find(context).length > 0) add(context, trial.only);
    }
  }

  add({ left: [], right: [] }, false);
  for (const pass of PASSES) {
    accept(search(bench, trial, seedFor(pass * lineCost)), pass * lineCost);
    review(RESHAPE && pass < 10);
  }
  review(false);
  return [...rules.keys()];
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
