import type { Corpus } from '../examples/corpus.ts';

/** What is at stake at each row of a group, in names. */
export interface Stakes {
  /** The word's weight, times the chance that the rest of it is right. */
  readonly weights: Float32Array;
  /** What a variant here would push out of the word's first three. */
  readonly prices: Float32Array;
}

/** Even a word with no other variants has a price, so that hopeless variants stay out. */
const PRICE_FLOOR = 0.01;

export function findStakes({ groups, weights, starts, siteGroups, siteRows }: Corpus): Stakes[] {
  const stakes = groups.map(({ rows }) => ({
    weights: new Float32Array(rows),
    prices: new Float32Array(rows),
  }));
  const firsts: number[] = [];
  const odds: number[] = [];
  weights.forEach((weight, word) => {
    const start = starts[word]!;
    const length = starts[word + 1]! - start;
    let whole = 1;
    for (let at = 0; at < length; at++) {
      const { beliefs, labels } = groups[siteGroups[start + at]!]!;
      const offset = siteRows[start + at]! * (labels.length + 1);
      let first = 1e-3;
      let second = 0;
      for (let label = 0; label < labels.length; label++) {
        const belief = beliefs[offset + label]!;
        second = Math.max(second, Math.min(first, belief));
        first = Math.max(first, belief);
      }
      whole *= firsts[at] = first;
      odds[at] = second / first;
    }
    for (let at = 0; at < length; at++) {
      let best = 0;
      let next = 0;
      for (let other = 0; other < length; other++) {
        if (other === at) continue;
        next = Math.max(next, Math.min(best, odds[other]!));
        best = Math.max(best, odds[other]!);
      }
      const own = stakes[siteGroups[start + at]!]!;
      const row = siteRows[start + at]!;
      own.weights[row] = weight * (whole / firsts[at]!);
      own.prices[row] = own.weights[row] * firsts[at]! * (next + PRICE_FLOOR);
    }
  });
  return stakes;
}
