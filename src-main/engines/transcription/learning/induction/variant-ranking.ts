import type { Corpus } from '../examples/corpus.ts';
import { branchesOf, MAX_COST, type Branches, type Tie } from './ties.ts';

const LEAST_PROBABILITY = 1e-4;
/** A variant's order is its cost times this, less its site: cheaper ones come first, then those that differ later. */
const COST_STEP = 2 ** 26;
const NO_VARIANT = 2 ** 30;

/**
 * What the sites of a tie can gain from variants. A site's rivals are the two best variants that come from elsewhere
 * in its word. The key packs two costs: the greatest at which a variant of the site comes before the first rival,
 * and before the second. The value has three sums for each label: its weight, and that weight times the odds of each
 * rival.
 */
export type RivalSums = Map<number, Float64Array>;

/** The first three variants of every word, held as the two best other branches at each of its sites. */
export class VariantRanking {
  private readonly corpus: Corpus;
  /** The probability of each site's first branch. */
  private readonly firsts: Float32Array;
  /** Two a site: the odds of its next branches against the first, and their order. */
  private readonly odds: Float32Array;
  private readonly orders: Int32Array;

  constructor(corpus: Corpus) {
    this.corpus = corpus;
    this.firsts = new Float32Array(corpus.siteRows.length);
    this.odds = new Float32Array(2 * this.firsts.length);
    this.orders = new Int32Array(2 * this.firsts.length);
  }

  record(tie: Tie): void {
    const { groups, siteGroups, siteRows } = this.corpus;
    const { probabilities, labels } = groups[siteGroups[tie.sites[0]!]!]!;
    const { first, others } = branchesOf(tie);
    for (const site of tie.sites) {
      const offset = siteRows[site]! * (labels.length + 1);
      const probability = (this.firsts[site] = Math.max(LEAST_PROBABILITY, probabilities[offset + first]!));
      for (let rank = 0; rank < 2; rank++) {
        const other = rank < others.length ? others[rank] : undefined;
        this.odds[2 * site + rank] = other ? probabilities[offset + other.label]! / probability : 0;
        this.orders[2 * site + rank] = other ? other.cost * COST_STEP - site : NO_VARIANT;
      }
    }
  }

  weigh({ sites }: Tie): RivalSums {
    const { firsts, odds, orders } = this;
    const { groups, siteGroups, siteRows, weights, starts } = this.corpus;
    const { probabilities, labels, words } = groups[siteGroups[sites[0]!]!]!;
    const rivalSums: RivalSums = new Map();
    for (const site of sites) {
      const word = words[siteRows[site]!]!;
      let rest = weights[word]!;
      let order1 = NO_VARIANT;
      let order2 = NO_VARIANT;
      let odds1 = 0;
      let odds2 = 0;
      for (let other = starts[word]!; other < starts[word + 1]!; other++) {
        if (other === site) continue;
        rest *= firsts[other]!;
        for (let at = 2 * other; at < 2 * other + 2 && orders[at]! < order2; at++) {
          const leads = orders[at]! < order1;
          order2 = leads ? order1 : orders[at]!;
          odds2 = leads ? odds1 : odds[at]!;
          if (!leads) continue;
          order1 = orders[at]!;
          odds1 = odds[at]!;
        }
      }
      const key = costToBeat(order1, site) * (MAX_COST + 1) + costToBeat(order2, site);
      let sums = rivalSums.get(key);
      if (!sums) rivalSums.set(key, (sums = new Float64Array(3 * labels.length)));
      const offset = siteRows[site]! * (labels.length + 1);
      for (let label = 0; label < labels.length; label++) {
        const weight = rest * probabilities[offset + label]!;
        sums[3 * label]! += weight;
        sums[3 * label + 1]! += weight * odds1;
        sums[3 * label + 2]! += weight * odds2;
      }
    }
    return rivalSums;
  }
}

function costToBeat(order: number, site: number): number {
  return Math.min(MAX_COST, Math.floor((order + site) / COST_STEP));
}

/** Returns how many names are expected to have their form as the second or third variant. */
export function scoreOf({ first, others: [near, far] }: Branches, rivalSums: RivalSums): number {
  let score = 0;
  for (const [key, sums] of rivalSums) {
    score += near && near.cost <= key % (MAX_COST + 1) ? sums[3 * near.label]! : sums[3 * first + 2]!;
    score +=
      far && far.cost <= Math.floor(key / (MAX_COST + 1)) ? sums[3 * far.label]! : sums[3 * first + 1]!;
  }
  return score;
}
