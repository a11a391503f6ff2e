import type { Outputs } from '../rule.ts';

/**
 * The engine ranks variants by whole costs: a second output costs 1, and a third or an `also` costs 2. By cost,
 * these are the worth of a variant that is right, which reflects its chance to be among the first three, and
 * the share of a row's price that it pays for pushing others out.
 */
const WORTHS = [3, 0.9, 0.55, 0.25];
const PRICES = [0, 1.2, 0.35, 0.1];

/** Adds up rows of one group, and finds what a rule for them should write. Worth is counted in names. */
export class Ballot {
  /** The weight behind each label. */
  readonly votes: Float64Array;
  price = 0;
  /** What a line of the file must earn. */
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
    this.price = 0;
  }

  /** The worth of the best outputs. */
  decide(only: boolean): number {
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
      sum += WORTHS[rank]! * top[rank]! - PRICES[rank]! * this.price;
      if (sum <= best) continue;
      best = sum;
      this.listed = rank + 1;
    }
    for (let rank = 1, sum = -this.lineCost; rank < 3 && !only; rank++) {
      sum += WORTHS[rank + 1]! * top[rank]! - PRICES[rank + 1]! * this.price;
      if (sum <= best) continue;
      best = sum;
      this.listed = 1;
      this.also = rank;
    }
    return WORTHS[0]! * top[0]! + best;
  }

  /** Keeps the present decision, for `recall` to bring back after another. */
  remember(): void {
    for (let rank = 0; rank < 4; rank++) this.kept[rank] = this.ranking[rank]!;
    this.kept[4] = this.listed;
    this.kept[5] = this.also;
  }

  recall(): void {
    for (let rank = 0; rank < 4; rank++) this.ranking[rank] = this.kept[rank]!;
    this.listed = this.kept[4]!;
    this.also = this.kept[5]!;
  }

  /** As last decided. */
  outputs(): Outputs {
    const labels = Array.from(this.ranking);
    return { listed: labels.slice(0, this.listed), also: labels.slice(1, 1 + this.also) };
  }
}

/** The worth of these outputs at a row, given where its labels' votes begin. */
export function worthAt(
  { listed, also }: Outputs,
  votes: Float32Array,
  offset: number,
  price: number,
): number {
  let worth = 0;
  for (let rank = 0; rank < listed.length; rank++) {
    worth += WORTHS[rank]! * votes[offset + listed[rank]!]! - PRICES[rank]! * price;
  }
  for (let rank = 0; rank < also.length; rank++) {
    worth += WORTHS[rank + 2]! * votes[offset + also[rank]!]! - PRICES[rank + 2]! * price;
  }
  return worth;
}
