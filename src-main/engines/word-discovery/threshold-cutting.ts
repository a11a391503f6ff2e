/**
 * Threshold cutting, the method of Le, Le and Le. Every phrase starts as one piece. Links that are weak by the link
 * function F, or weaker than their neighbours by θ₁, are cut; pairs are counted again on the pieces; and θ₁ is
 * lowered when nothing more changes. The pieces that remain are the words.
 */
import { FIRST, type Chains, type PairScores, type OnRound } from './chains.ts';
import type { Counts } from './counts.ts';
import { linkValues, SYLLABLE_VALUE } from './link-functions.ts';
import type { DiscoverySettings } from './methods.ts';
import { mix } from '../collections/pair-numbering.ts';

/** F counts as unchanged when a round cuts no more than this share of the corpus's links. */
const SETTLED = 0.0002;

/** Turns a pair's mutual information into its log odds for ranking. */
const RANK_WEIGHT = { base: -4, perBit: 0.45 };

export function learnByThresholds(
  chains: Chains,
  counts: Counts,
  settings: DiscoverySettings,
  report: OnRound,
): PairScores {
  const { startThreshold, endThreshold, thresholdStep, minLink } = settings;
  const { pairs, blocks } = chains;
  const pairCounts = counts.pairs.counts.slice();
  for (const { links, joins } of blocks)
    for (let at = 0; at < links.length; at++) joins[at] = links[at]! > FIRST ? 1 : 0;

  const range = Math.max(0, startThreshold - endThreshold);
  const steps = thresholdStep > 0 ? Math.ceil(range / thresholdStep - 1e-9) : 0;
  const pieces = new DistinctPieces(counts.total);
  for (let step = 0; step <= steps; step++) {
    const threshold = Number(
      Math.max(startThreshold - step * thresholdStep, startThreshold - range).toFixed(6),
    );
    for (let changed = Infinity; changed > SETTLED * counts.total;) {
      const values = linkValues(settings.link, pairs, pairCounts, counts.syllables.counts);
      changed = cutWeakLinks(chains, new Float32Array(values), pairCounts, threshold, minLink);
      report({ threshold, changed, words: pieces.count(chains) }, step / (steps + 1));
    }
  }
  const information = linkValues('information', pairs, pairCounts, counts.syllables.counts);
  return { rankOdds: information.map((bits) => RANK_WEIGHT.perBit * bits + RANK_WEIGHT.base) };
}

/**
 * The four tests at the link between b and c, in a piece `… a b | c d …`.
 * F of a pair that the piece lacks is NaN, which makes each test that needs it false.
 */
export function isWeak(ab: number, bc: number, cd: number, threshold: number, minLink: number): boolean {
  const [a, b, c, d] = [SYLLABLE_VALUE, SYLLABLE_VALUE, SYLLABLE_VALUE, SYLLABLE_VALUE];
  return (
    ab + cd - 2 * bc > threshold || ab + c - a - bc > threshold || b + cd - bc - d > threshold || bc < minLink
  );
}

function cutWeakLinks(
  { blocks }: Chains,
  values: Float32Array,
  pairCounts: Float64Array,
  threshold: number,
  minLink: number,
): number {
  let cuts = 0;
  for (const { links, joins } of blocks) {
    for (let at = 1; at < links.length; at++) {
      if (joins[at] === 0) continue;
      const before = joins[at - 1] ? values[links[at - 1]!]! : NaN;
      const after = at + 1 < links.length && joins[at + 1] ? values[links[at + 1]!]! : NaN;
      if (!isWeak(before, values[links[at]!]!, after, threshold, minLink)) continue;
      joins[at] = 0;
      pairCounts[links[at]!]!--;
      cuts++;
    }
  }
  return cuts;
}

/**
 * Linear counting: estimates the number of distinct pieces from the bits that their hashes set. It is close enough
 * for a plot, and many times quicker than a set.
 */
class DistinctPieces {
  readonly #bits: Int32Array;

  constructor(syllables: number) {
    this.#bits = new Int32Array(2 ** Math.min(19, Math.max(14, Math.ceil(Math.log2(syllables + 1)) - 5)));
  }

  count({ blocks, syllableOf }: Chains): number {
    const bits = this.#bits.fill(0);
    const size = 32 * bits.length;
    let set = 0;
    for (const { tokens, links, joins } of blocks) {
      for (let at = 0; at < links.length; at++) {
        if (links[at]! < FIRST) continue;
        let hash = mix(0x51ed27, syllableOf[tokens[at]! >> 2]!);
        while (at + 1 < links.length && joins[at + 1]) hash = mix(hash, links[++at]!);
        const cell = (hash >>> 5) & (bits.length - 1);
        set += ~(bits[cell]! >>> hash) & 1;
        bits[cell]! |= 1 << hash;
      }
    }
    return Math.round(-size * Math.log1p(-Math.min(set, size - 1) / size));
  }
}
