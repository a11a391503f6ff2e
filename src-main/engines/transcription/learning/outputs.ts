import type { Outputs } from './rule.ts';

/**
 * The engine ranks variants by whole costs: a second output costs 1, and a third or an `also` costs 2. For each
 * cost, this is the chance that such a variant reaches the first three, and the share of the price it then pays.
 */
const FIRST_WORTH = 2;
const REACH_1 = 0.9;
const REACH_2 = 0.55;
const REACH_3 = 0.25;
const PRICE_1 = 1.2;
const PRICE_2 = 0.35;
const PRICE_3 = 0.1;
const REACHES = [FIRST_WORTH, REACH_1, REACH_2, REACH_3];
const PRICES = [0, PRICE_1, PRICE_2, PRICE_3];

/** Adds up rows of one group, and finds what a rule for them should write. Worth is counted in names. */
export class Ballot {
  /** The weight behind each label. */
  readonly votes: Float64Array;
  price = 0;
  /** What a line of the file must earn. */
  private readonly lineCost: number;
  private readonly ranking = new Int32Array(4);
  private readonly top = new Float64Array(4);
  private listed = 1;
  private also = 0;

  constructor(labels: number, lineCost: number) {
    this.votes = new Float64Array(labels);
    this.lineCost = lineCost;
  }

  clear(): void {
    this.votes.fill(0);
    this.price = 0;
  }

  /** The worth of the best outputs. */
  decide(only: boolean, lineCost = this.lineCost): number {
    const { votes, ranking, top } = this;
    top.fill(-1);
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
      sum += REACHES[rank]! * top[rank]! - PRICES[rank]! * this.price;
      if (sum <= best) continue;
      best = sum;
      this.listed = rank + 1;
    }
    for (let rank = 1, sum = -lineCost; rank < 3 && !only; rank++) {
      sum += REACHES[rank + 1]! * top[rank]! - PRICES[rank + 1]! * this.price;
      if (sum <= best) continue;
      best = sum;
      this.listed = 1;
      this.also = rank;
    }
    return FIRST_WORTH * top[0]! + best;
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
    worth += REACHES[rank]! * votes[offset + listed[rank]!]! - PRICES[rank]! * price;
  }
  for (let rank = 0; rank < also.length; rank++) {
    worth += REACHES[rank + 2]! * votes[offset + also[rank]!]! - PRICES[rank + 2]! * price;
  }
  return worth;
}
