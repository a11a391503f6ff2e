import type { LetterClass } from '../examples/classes.ts';
import type { Outputs } from '../rule.ts';
import type { OutputChooser } from './outputs.ts';
import type { TrainingRows } from './training-rows.ts';

/** What rules may be made of, and what is asked of them. */
export interface InductionSettings {
  readonly classes: readonly LetterClass[];
  /** One more than the greatest number of a letter. */
  readonly size: number;
  /** What a line of the file must gain, in names. */
  readonly lineCost: number;
  /** How many real examples must fit a rule's context. */
  readonly support: number;
}

/** Tries a new rule on the rows that it fits, plain and with `only`. */
export class RuleScorer {
  /** Whether `only` gained more in the last run. */
  only = false;
  private readonly training: TrainingRows;
  private readonly chooser: OutputChooser;

  constructor(training: TrainingRows, chooser: OutputChooser) {
    this.training = training;
    this.chooser = chooser;
  }

  /** Returns the greater gain of the two. The priority is that of the plain rule. */
  run(rows: Int32Array, start: number, end: number, priority: number): number {
    const { training, chooser } = this;
    const { priorities, scores } = training;
    chooser.clear();
    let present = 0;
    let tied = false;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      if (priorities[row]! < priority) {
        training.addVotes(row, chooser);
        present += scores[row]!;
      } else if (priorities[row] === priority) tied = true;
    }
    const plain = chooser.choose(false) - present;
    this.only = false;
    if (!tied) return plain;
    chooser.save();
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      if (priorities[row] !== priority) continue;
      training.addVotes(row, chooser);
      present += scores[row]!;
    }
    const exclusive = chooser.choose(true) - present;
    this.only = exclusive > plain;
    if (!this.only) chooser.restore();
    return Math.max(plain, exclusive);
  }

  /** What the rule of the last run would write. */
  outputs(): Outputs {
    return this.chooser.outputs();
  }
}
