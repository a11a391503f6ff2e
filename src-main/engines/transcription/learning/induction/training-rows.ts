import { WINDOW, type Group } from '../examples/corpus.ts';
import { makeRandom } from '../random.ts';
import type { LearnedRule, Outputs } from '../rule.ts';
import { Ballot, worthAt } from './outputs.ts';
import type { Stakes } from './row-weights.ts';

/** Rows that matter less than this share of a line's cost are sampled, and those kept weigh more. */
const THINNING = 0.03;
const MIN_INTEREST = 0.05;
const NEGLIGIBLE = 0.003;

/** The rows of one group on which rules are tried, and how each fares under the rules so far. */
export class Pool {
  readonly rows: number;
  readonly labels: number;
  readonly windows: Uint16Array;
  /** Of the rule that wins at each row: its priority, its worth, and how far that falls short of the best. */
  readonly priorities: Int8Array;
  readonly worths: Float32Array;
  readonly regrets: Float32Array;
  private readonly ideals: Float32Array;
  private readonly prices: Float32Array;
  /** `labels` a row; and the same without the negligible ones, as runs that begin at `voteStarts`. */
  private readonly votes: Float32Array;
  private readonly voteStarts: Int32Array;
  private readonly voteLabels: Uint8Array;
  private readonly voteWeights: Float32Array;

  constructor(group: Group, stakes: Stakes, lineCost: number) {
    const labels = (this.labels = group.labels.length);
    const random = makeRandom();
    const kept: number[] = [];
    const scales: number[] = [];
    for (let row = 0; row < group.rows; row++) {
      const interest = MIN_INTEREST + 1 - group.beliefs[row * (labels + 1)]!;
      const chance = Math.min(
        1,
        (stakes.weights[row]! * interest) / (THINNING * lineCost) + 200 / group.rows,
      );
      if (random() >= chance) continue;
      kept.push(row);
      scales.push(1 / chance);
    }
    const rows = (this.rows = kept.length);
    this.windows = new Uint16Array(rows * WINDOW);
    this.priorities = new Int8Array(rows).fill(-1);
    this.worths = new Float32Array(rows);
    this.regrets = new Float32Array(rows);
    this.ideals = new Float32Array(rows);
    this.prices = new Float32Array(rows);
    this.votes = new Float32Array(rows * labels);
    this.voteStarts = new Int32Array(rows + 1);
    const voteLabels: number[] = [];
    const voteWeights: number[] = [];
    const ballot = new Ballot(labels, 0);
    kept.forEach((source, row) => {
      this.windows.set(group.windows.subarray(source * WINDOW, (source + 1) * WINDOW), row * WINDOW);
      ballot.price = this.prices[row] = stakes.prices[source]! * scales[row]!;
      for (let label = 0; label < labels; label++) {
        const belief = group.beliefs[source * (labels + 1) + label]!;
        const vote = belief > NEGLIGIBLE ? Math.fround(belief * stakes.weights[source]! * scales[row]!) : 0;
        ballot.votes[label] = this.votes[row * labels + label] = vote;
        if (vote === 0) continue;
        voteLabels.push(label);
        voteWeights.push(vote);
      }
      this.voteStarts[row + 1] = voteLabels.length;
      this.ideals[row] = ballot.decide(false);
    });
    this.voteLabels = Uint8Array.from(voteLabels);
    this.voteWeights = Float32Array.from(voteWeights);
  }

  vote(row: number, ballot: Ballot): void {
    const { voteLabels, voteWeights } = this;
    const { votes } = ballot;
    for (let at = this.voteStarts[row]!, end = this.voteStarts[row + 1]!; at < end; at++) {
      votes[voteLabels[at]!]! += voteWeights[at]!;
    }
    ballot.price += this.prices[row]!;
  }

  worth(row: number, outputs: Outputs): number {
    return worthAt(outputs, this.votes, row * this.labels, this.prices[row]!);
  }

  give(row: number, rule: LearnedRule): void {
    this.priorities[row] = rule.priority;
    this.worths[row] = this.worth(row, rule.outputs);
    this.regrets[row] = this.ideals[row]! - this.worths[row];
  }
}
