import { WINDOW, type Group } from '../examples/corpus.ts';
import { makeRandom } from '../random.ts';
import type { LearnedRule, Outputs } from '../rule.ts';
import { OutputChooser, scoreAt } from './outputs.ts';
import type { RowWeights } from './row-weights.ts';

/** Importance sampling: rows that matter less than this share of a line's cost are sampled, and those kept weigh more. */
const SAMPLING_THRESHOLD = 0.03;
/** Added to the chance that a row's output is not the commonest, so that easy rows are sampled too. */
const MIN_UNCERTAINTY = 0.05;
/** A label with no more than this probability gets no vote. */
const NEGLIGIBLE = 0.003;

/** The rows of one group on which rules are tried, and how each fares under the rules so far. */
export class TrainingRows {
  readonly rows: number;
  readonly labels: number;
  readonly windows: Uint16Array;
  /** Of the rule that wins at each row: its priority, its score, and how far that falls short of the best. */
  readonly priorities: Int8Array;
  readonly scores: Float32Array;
  readonly regrets: Float32Array;
  private readonly bestScores: Float32Array;
  private readonly variantCosts: Float32Array;
  /** `labels` a row; and the same without the negligible ones, as runs that begin at `voteStarts`. */
  private readonly votes: Float32Array;
  private readonly voteStarts: Int32Array;
  private readonly voteLabels: Uint8Array;
  private readonly voteWeights: Float32Array;

  constructor(group: Group, rowWeights: RowWeights, lineCost: number) {
    const labels = (this.labels = group.labels.length);
    const random = makeRandom();
    const kept: number[] = [];
    const scales: number[] = [];
    for (let row = 0; row < group.rows; row++) {
      const uncertainty = MIN_UNCERTAINTY + 1 - group.probabilities[row * (labels + 1)]!;
      const chance = Math.min(
        1,
        (rowWeights.weights[row]! * uncertainty) / (SAMPLING_THRESHOLD * lineCost) + 200 / group.rows,
      );
      if (random() >= chance) continue;
      kept.push(row);
      scales.push(1 / chance);
    }
    const rows = (this.rows = kept.length);
    this.windows = new Uint16Array(rows * WINDOW);
    this.priorities = new Int8Array(rows).fill(-1);
    this.scores = new Float32Array(rows);
    this.regrets = new Float32Array(rows);
    this.bestScores = new Float32Array(rows);
    this.variantCosts = new Float32Array(rows);
    this.votes = new Float32Array(rows * labels);
    this.voteStarts = new Int32Array(rows + 1);
    const voteLabels: number[] = [];
    const voteWeights: number[] = [];
    const chooser = new OutputChooser(labels, 0);
    kept.forEach((source, row) => {
      this.windows.set(group.windows.subarray(source * WINDOW, (source + 1) * WINDOW), row * WINDOW);
      chooser.variantCost = this.variantCosts[row] = rowWeights.variantCosts[source]! * scales[row]!;
      for (let label = 0; label < labels; label++) {
        const probability = group.probabilities[source * (labels + 1) + label]!;
        const vote =
          probability > NEGLIGIBLE
            ? Math.fround(probability * rowWeights.weights[source]! * scales[row]!)
            : 0;
        chooser.votes[label] = this.votes[row * labels + label] = vote;
        if (vote === 0) continue;
        voteLabels.push(label);
        voteWeights.push(vote);
      }
      this.voteStarts[row + 1] = voteLabels.length;
      this.bestScores[row] = chooser.choose(false);
    });
    this.voteLabels = Uint8Array.from(voteLabels);
    this.voteWeights = Float32Array.from(voteWeights);
  }

  addVotes(row: number, chooser: OutputChooser): void {
    const { voteLabels, voteWeights } = this;
    const { votes } = chooser;
    for (let at = this.voteStarts[row]!, end = this.voteStarts[row + 1]!; at < end; at++) {
      votes[voteLabels[at]!]! += voteWeights[at]!;
    }
    chooser.variantCost += this.variantCosts[row]!;
  }

  score(row: number, outputs: Outputs): number {
    return scoreAt(outputs, this.votes, row * this.labels, this.variantCosts[row]!);
  }

  /** Records that the rule now wins at the row. */
  assign(row: number, rule: LearnedRule): void {
    this.priorities[row] = rule.priority;
    this.scores[row] = this.score(row, rule.outputs);
    this.regrets[row] = this.bestScores[row]! - this.scores[row];
  }
}
