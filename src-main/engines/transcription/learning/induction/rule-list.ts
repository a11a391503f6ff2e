import type { LearnedRule } from '../rule.ts';
import type { OutputChooser } from './outputs.ts';
import type { TrainingRows } from './training-rows.ts';

/** The rules for one unit, and which of them wins each training row. */
export class RuleList {
  private readonly training: TrainingRows;
  private readonly chooser: OutputChooser;
  /** The rows that each rule fits, oldest rule first. */
  private readonly fitted = new Map<LearnedRule, Int32Array>();
  private readonly winners: (LearnedRule | undefined)[];
  /** For each row, the rules that fit it but lose, the strongest last. */
  private readonly losers: (LearnedRule[] | undefined)[];

  constructor(training: TrainingRows, chooser: OutputChooser) {
    this.training = training;
    this.chooser = chooser;
    this.winners = Array<LearnedRule | undefined>(training.rows).fill(undefined);
    this.losers = Array<LearnedRule[] | undefined>(training.rows).fill(undefined);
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
      if (this.winners[row] === rule) this.training.assign(row, (this.winners[row] = losers.pop()!));
      else losers.splice(losers.indexOf(rule), 1);
    }
    this.fitted.delete(rule);
  }

  /** Gives a rule the best outputs for the rows that it wins, and returns what would be lost without it. */
  refit(rule: LearnedRule): number {
    const { training, chooser, winners, losers } = this;
    const rows = this.fitted.get(rule)!;
    chooser.clear();
    for (const row of rows) if (winners[row] === rule) training.addVotes(row, chooser);
    chooser.choose(rule.only);
    rule.outputs = chooser.outputs();
    let gain = 0;
    for (const row of rows) {
      if (winners[row] !== rule) continue;
      training.assign(row, rule);
      const runnerUp = losers[row]?.at(-1);
      gain += runnerUp ? training.scores[row]! - training.score(row, runnerUp.outputs) : Infinity;
    }
    return gain;
  }
}
