/**
 * The link function F of threshold cutting: pointwise mutual information, plain or scaled by log count over branching
 * entropy.
 */
import type { LinkFunction } from './methods.ts';
import type { PairNumbering } from '../collections/pair-numbering.ts';

/**
 * F of one syllable, in both forms. Mutual information compares a piece's chance with the product of its syllables'
 * chances, and for one syllable these are the same.
 */
export const SYLLABLE_VALUE = 0;

/** In bits. A syllable with only one neighbour has no entropy to divide by. */
const LEAST_ENTROPY = 0.5;

/** F of each pair, from the pairs' counts in the pieces as they stand. */
export function linkValues(
  form: LinkFunction,
  pairs: PairNumbering,
  pairCounts: Float64Array,
  syllableCounts: Float64Array,
): Float64Array {
  const { firsts, seconds } = pairs;
  const total = syllableCounts.reduce((sum, count) => sum + count, 0);
  const information = pairCounts.map((count, pair) =>
    count === 0
      ? -Infinity
      : Math.log2((count * total) / (syllableCounts[firsts[pair]!]! * syllableCounts[seconds[pair]!]!)),
  );
  if (form === 'information') return information;

  const following = neighbourEntropies(firsts, pairCounts, syllableCounts.length);
  const preceding = neighbourEntropies(seconds, pairCounts, syllableCounts.length);
  return information.map((value, pair) => {
    if (pairCounts[pair] === 0) return value;
    const entropy = (following[firsts[pair]!]! + preceding[seconds[pair]!]!) / 2;
    return (value * Math.log2(pairCounts[pair]!)) / Math.max(entropy, LEAST_ENTROPY);
  });
}

/** For each syllable, the entropy in bits of its partner in the pairs of which it is the `owner`. */
function neighbourEntropies(owners: Int32Array, pairCounts: Float64Array, syllables: number): Float64Array {
  const [totals, sums] = [new Float64Array(syllables), new Float64Array(syllables)];
  for (let pair = 0; pair < pairCounts.length; pair++) {
    const count = pairCounts[pair]!;
    if (count === 0) continue;
    totals[owners[pair]!]! += count;
    sums[owners[pair]!]! += count * Math.log2(count);
  }
  return totals.map((total, id) => (total === 0 ? 0 : Math.log2(total) - sums[id]! / total));
}
