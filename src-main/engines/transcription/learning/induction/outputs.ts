import type { Outputs } from '../rule.ts';

/**
 * By the cost at which the engine ranks an output (0 for the first, 1 for the second, 2 for a third or an `also`):
 * what it scores if it is right, which reflects its chance to be among the first three variants.
 */
const RANK_SCORES = [3, 0.9, 0.55, 0.25];
/** By the same cost: the share of a row's variant cost that the output pays for pushing others out. */
const COST_SHARES = [0, 1.2, 0.35, 0.1];

/** Adds up the weighted votes of some rows, and chooses the outputs that score best for a rule over those rows. */
export class OutputChooser {
  /** The weight behind each label. */
  readonly votes: Float64Array;
  variantCost = 0;
  /** What a line of the file must gain. */
  private readonly lineCost: number;
  private readonly ranking = new Int32Array(4);
  private readonly top = new Float64Array(4);
  private readonly kept = new Int32Array(6);
  private listed = 1;
  private also = 0;

  constructor(labels: number, lineCost: number) {
    this.votes = new Float64Array(labels);
    this.lineCost = lineCost;
  }

  clear(): void {
    for (let label = 0; label < this.votes.length; label++) this.votes[label] = 0;
    this.variantCost = 0;
  }

  /** Chooses the best outputs, and returns their score. An `only` rule can have no `also` line. */
  choose(only: boolean): number {
    const { votes, ranking, top } = this;
    top[0] = top[1] = top[2] = top[3] = -1;
    for (let label = 0; label < votes.length; label++) {
      const vote = votes[label]!;
      if (vote <= top[3]!) continue;
      let rank = 3;
      for (; rank > 0 && vote > top[rank - 1]!; rank--) {
        top[rank] = top[rank - 1]!;
        ranking[rank] = ranking[rank - 1]!;
      }
      top[rank] = vote;
      ranking[rank] = label;
    }
    let best = 0;
    this.listed = 1;
    this.also = 0;
    for (let rank = 1, sum = 0; rank < 4; rank++) {
      sum += RANK_SCORES[rank]! * top[rank]! - COST_SHARES[rank]! * this.variantCost;
      if (sum <= best) continue;
      best = sum;
      this.listed = rank + 1;
    }
    for (let rank = 1, sum = -this.lineCost; rank < 3 && !only; rank++) {
      sum += RANK_SCORES[rank + 1]! * top[rank]! - COST_SHARES[rank + 1]! * this.variantCost;
      if (sum <= best) continue;
      best = sum;
      this.listed = 1;
      this.also = rank;
    }
    return RANK_SCORES[0]! * top[0]! + best;
  }

  /** Keeps the present choice, for `restore` to bring back after another. */
  save(): void {
    for (let rank = 0; rank < 4; rank++) this.kept[rank] = this.ranking[rank]!;
    this.kept[4] = this.listed;
    this.kept[5] = this.also;
  }

  restore(): void {
    for (let rank = 0; rank < 4; rank++) this.ranking[rank] = this.kept[rank]!;
    this.listed = this.kept[4]!;
    this.also = this.kept[5]!;
  }

  /** As last chosen. */
  outputs(): Outputs {
    const labels = Array.from(this.ranking);
    return { listed: labels.slice(0, this.listed), also: labels.slice(1, 1 + this.also) };
  }
}

/** Returns the score of these outputs at a row, given where its labels' votes begin. */
export function scoreAt(
  { listed, also }: Outputs,
  votes: Float32Array,
  offset: number,
  variantCost: number,
): number {
  let score = 0;
  for (let rank = 0; rank < listed.length; rank++) {
    score += RANK_SCORES[rank]! * votes[offset + listed[rank]!]! - COST_SHARES[rank]! * variantCost;
  }
  for (let rank = 0; rank < also.length; rank++) {
    score += RANK_SCORES[rank + 2]! * votes[offset + also[rank]!]! - COST_SHARES[rank + 2]! * variantCost;
  }
  return score;
}
