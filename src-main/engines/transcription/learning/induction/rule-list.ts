import type { LearnedRule } from '../rule.ts';
import type { Ballot } from './outputs.ts';
import type { Pool } from './training-rows.ts';

/** The rules for one unit, and which of them wins each row of its pool. */
export class Claims {
  private readonly pool: Pool;
  private readonly ballot: Ballot;
  /** The rows that each rule fits, oldest rule first. */
  private readonly fitted = new Map<LearnedRule, Int32Array>();
  private readonly winners: (LearnedRule | undefined)[];
  /** For each row, the rules that fit it but lose, the strongest last. */
  private readonly losers: (LearnedRule[] | undefined)[];

  constructor(pool: Pool, ballot: Ballot) {
    this.pool = pool;
    this.ballot = ballot;
    this.winners = Array<LearnedRule | undefined>(pool.rows).fill(undefined);
    this.losers = Array<LearnedRule[] | undefined>(pool.rows).fill(undefined);
  }

  /** Oldest first. */
  get rules(): LearnedRule[] {
    return [...this.fitted.keys()];
  }

  add(rule: LearnedRule, rows: Int32Array): void {
    this.fitted.set(rule, rows);
    for (const row of rows) {
      const winner = this.winners[row];
      if (!winner || rule.priority > winner.priority) {
        this.winners[row] = rule;
        if (winner) (this.losers[row] ??= []).push(winner);
        continue;
      }
      const losers = (this.losers[row] ??= []);
      let place = losers.length;
      for (; place > 0 && losers[place - 1]!.priority >= rule.priority; place--)
        losers[place] = losers[place - 1]!;
      losers[place] = rule;
    }
    this.refit(rule);
  }

  /** Not for the rule without a context. */
  remove(rule: LearnedRule): void {
    for (const row of this.fitted.get(rule)!) {
      const losers = this.losers[row]!;
      if (this.winners[row] === rule) this.pool.give(row, (this.winners[row] = losers.pop()!));
      else losers.splice(losers.indexOf(rule), 1);
    }
    this.fitted.delete(rule);
  }

  /** Gives a rule the best outputs for the rows that it wins, and returns what would be lost without it. */
  refit(rule: LearnedRule): number {
    const { pool, ballot, winners, losers } = this;
    const rows = this.fitted.get(rule)!;
    ballot.clear();
    for (const row of rows) if (winners[row] === rule) pool.vote(row, ballot);
    ballot.decide(rule.only);
    rule.outputs = ballot.outputs();
    let gain = 0;
    for (const row of rows) {
      if (winners[row] !== rule) continue;
      pool.give(row, rule);
      const heir = losers[row]?.at(-1);
      gain += heir ? pool.worths[row]! - pool.worth(row, heir.outputs) : Infinity;
    }
    return gain;
  }
}
