import type { LetterClass } from './classes.ts';
import type { Group } from './corpus.ts';
import { Finder } from './finder.ts';
import { Ballot } from './outputs.ts';
import { Pool } from './pool.ts';
import { priorityOf, type Context, type LearnedRule } from './rule.ts';
import { costOf, search, Trial, type Candidate } from './search.ts';
import type { Stakes } from './stakes.ts';

/** The gain that each pass asks of a new rule, in line costs. Broad rules come first, then their exceptions. */
const PASSES = [64, 16, 4, 1, 0, 0];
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
  const finder = new Finder(pool.windows, classes);
  const realRows = new Finder(
    group.windows.subarray(0, (group.windows.length / group.rows) * group.truth.length),
    classes,
  );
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

  /** Takes the best candidate again and again. Gains are brought up to date only when a candidate's turn comes. */
  function accept(candidates: Candidate[], least: number): void {
    const queue = candidates.sort((a, b) => a.gain - b.gain).slice(-MAX_CANDIDATES);
    for (let candidate; (candidate = queue.pop());) {
      const rows = finder.find(candidate);
      const cost = costOf(candidate.left.length + candidate.right.length, lineCost);
      const gain = trial.run(rows, 0, rows.length, priorityOf(candidate, false)) - cost;
      if (gain <= least) continue;
      if (gain < 0.98 * (queue.at(-1)?.gain ?? 0)) enqueue(queue, { ...candidate, gain });
      else if (realRows.find(candidate).length > 0) add(candidate, trial.only);
    }
  }

  /** Fits each rule to the rows that later rules have left it, and drops it if it no longer earns its line. */
  function review(): void {
    for (const [rule, rows] of [...rules].reverse()) {
      const won = wonBy(rule);
      refit(rule, won);
      const elements = rule.left.length + rule.right.length;
      if (elements === 0) continue;
      let gain = rule.outputs.also.length > 0 ? -lineCost : 0;
      for (const row of won) gain += pool.worths[row]! - pool.worth(row, claims[row]![1]!);
      if (gain > costOf(elements, lineCost)) continue;
      rules.delete(rule);
      for (const row of rows) claims[row]!.splice(claims[row]!.indexOf(rule), 1);
      for (const row of won) pool.give(row, claims[row]![0]!);
    }
  }

  add({ left: [], right: [] }, false);
  for (const pass of PASSES) {
    const candidates = search(pool, trial, classes, size, lineCost, pass * lineCost);
    accept(
      candidates.filter(({ left, right }) => left.length + right.length > 0),
      pass * lineCost,
    );
    review();
  }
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
