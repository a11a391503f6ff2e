import type { LetterClass } from '../examples/classes.ts';
import type { Outputs } from '../rule.ts';
import type { Ballot } from './outputs.ts';
import type { Pool } from './training-rows.ts';

/** What rules may be made of, and what is asked of them. */
export interface Terms {
  readonly classes: readonly LetterClass[];
  /** One more than the greatest number of a letter. */
  readonly size: number;
  /** What a line of the file must earn, in names. */
  readonly lineCost: number;
  /** How many real examples must fit a rule's context. */
  readonly support: number;
}

/** Tries a new rule on the rows that it fits, plain and with `only`. */
export class Trial {
  /** Whether `only` gained more in the last run. */
  only = false;
  private readonly pool: Pool;
  private readonly ballot: Ballot;

  constructor(pool: Pool, ballot: Ballot) {
    this.pool = pool;
    this.ballot = ballot;
  }

  /** The greater gain of the two. The priority is that of the plain rule. */
  run(rows: Int32Array, start: number, end: number, priority: number): number {
    const { pool, ballot } = this;
    const { priorities, worths } = pool;
    ballot.clear();
    let present = 0;
    let tied = false;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      if (priorities[row]! < priority) {
        pool.vote(row, ballot);
        present += worths[row]!;
      } else if (priorities[row] === priority) tied = true;
    }
    const plain = ballot.decide(false) - present;
    this.only = false;
    if (!tied) return plain;
    ballot.remember();
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      if (priorities[row] !== priority) continue;
      pool.vote(row, ballot);
      present += worths[row]!;
    }
    const exclusive = ballot.decide(true) - present;
    this.only = exclusive > plain;
    if (!this.only) ballot.recall();
    return Math.max(plain, exclusive);
  }

  /** What the rule of the last run would write. */
  outputs(): Outputs {
    return this.ballot.outputs();
  }
}
