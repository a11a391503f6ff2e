/**
 * The statistical method. A log-linear model gives each pair of neighbouring syllables its odds of being a word. Some
 * of its features depend on how the corpus is segmented, so segmenting (forward-backward) and estimating the odds
 * alternate, as in expectation-maximisation. The weights are the same for every corpus.
 */
import type { Chains, PairScores, OnRound } from './chains.ts';
import { expectedWeights } from './syllable-classes.ts';
import type { Counts, Tally } from './counts.ts';
import { forwardBackward, type ExpectedCounts } from './forward-backward.ts';

/** The weight of each feature's logarithm in the log odds that a pair is a word. Set on the `words` benchmark. */
const WEIGHT = {
  /** How often the two stand together with no other word claiming either. */
  cooccurrences: 0.78,
  /** Past some hundreds, more co-occurrences say less. */
  saturation: -0.15,
  /** How often their classes predict them to stand together. */
  grammar: -0.62,
  /** How seldom each is a word by itself. */
  boundFirst: 1.2,
  boundSecond: 1.1,
  /** How often another syllable comes between them. */
  separated: -0.15,
  /** How often the pair is written with one capital inside a sentence. */
  title: 0.8,
  /** How often a phrase ends with the pair: a fragment never does. */
  ending: 0.3,
  /** How often a phrase ends with the first syllable: a preposition never does. */
  endingOfFirst: 0.25,
  /** The corpus's millions of syllables: the more text, the more co-occurrences are accidental. */
  size: -0.16,
};
/** The model's intercept, the penalty for a pair that occurs once, and the intercept for one that never does. */
const BASE = -5;
const SEEN_ONCE = -0.9;
const BASE_UNSEEN = -7;

/** The weights for a word's place in the list. `kept` is the share of the pair's occurrences at which it is a word. */
const RANK_WEIGHT = { base: -0.8, grammar: -0.25, bound: 0.2, ending: 0.35, kept: 0.55 };

/** A pair that is not joined is still listed, as a near miss, if it has this probability. */
const LEAST_NEAR_MISS = 0.2;

/** The first round takes a pair for a word where its mutual information is above this, in nats. */
const FIRST_THRESHOLD = 3;
const MOST_ROUNDS = 12;
/** The share of syllables at which a round may still change a link for the result to count as settled. */
const SETTLED = 0.001;

export function learnStatistically(chains: Chains, counts: Counts, report: OnRound): PairScores {
  const { firsts, seconds } = chains.pairs;
  const { total, syllables, pairs } = counts;
  // Square roots keep the commonest words from making classes of their own.
  const weights = pairs.counts.map(Math.sqrt);
  const expected = expectedWeights(chains.pairs, weights, syllables.counts.length);
  const fixed = fixedOdds(firsts, counts, expected);

  let odds = pairs.counts.map((count, pair) => {
    const byChance = (syllables.counts[firsts[pair]!]! * syllables.counts[seconds[pair]!]!) / total;
    return Math.log((count - 0.9) / byChance) - FIRST_THRESHOLD;
  });
  for (let round = 1; ; round++) {
    const posterior = forwardBackward(chains, odds);
    const bound = syllables.counts.map((count, id) => boundness(count, posterior.alone[id]!));
    report({ changed: posterior.changed, words: countDistinctWords(posterior) }, round / MOST_ROUNDS);
    if (round === MOST_ROUNDS || (round > 1 && posterior.changed <= SETTLED * total)) {
      const rankOdds = expected.map(
        (weight, pair) =>
          RANK_WEIGHT.base +
          RANK_WEIGHT.grammar * Math.log(weight) +
          RANK_WEIGHT.bound * (bound[firsts[pair]!]! + bound[seconds[pair]!]!) +
          RANK_WEIGHT.ending * endingExcess(counts, pairs, pair) +
          RANK_WEIGHT.kept * Math.log((posterior.joined[pair]! + 0.1) / pairs.counts[pair]!),
      );
      const nearMisses = posterior.joined.map((joined, pair) => {
        const share = joined / pairs.counts[pair]!;
        return odds[pair]! < 0 && share >= LEAST_NEAR_MISS ? share : 0;
      });
      return { rankOdds, odds, nearMisses, unseen: unseenOdds(chains, weights, bound) };
    }
    odds = fixed.map(
      (sum, pair) =>
        sum +
        WEIGHT.cooccurrences * Math.log(posterior.open[pair]! + 0.3) +
        WEIGHT.boundFirst * bound[firsts[pair]!]! +
        WEIGHT.boundSecond * bound[seconds[pair]!]!,
    );
  }
}

/** The part of the odds that does not depend on how the corpus is segmented. */
function fixedOdds(firsts: Int32Array, counts: Counts, expected: Float64Array): Float64Array {
  const { total, syllables, pairs, titled, separated } = counts;
  const base = BASE + WEIGHT.size * Math.log(total / 1e6);
  return pairs.counts.map(
    (count, pair) =>
      base +
      (count === 1 ? SEEN_ONCE : 0) +
      WEIGHT.saturation * Math.log1p(count / 200) +
      WEIGHT.grammar * Math.log(expected[pair]!) +
      WEIGHT.separated * Math.log1p(separated[pair]!) +
      WEIGHT.title * Math.log1p((20 * titled[pair]!) / (count + 5)) +
      WEIGHT.ending * endingExcess(counts, pairs, pair) +
      WEIGHT.endingOfFirst * endingExcess(counts, syllables, firsts[pair]!),
  );
}

function boundness(count: number, alone: number): number {
  return Math.log((count + 1.2) / (alone + 0.6));
}

/** The logarithm of how much more often than an average syllable something ends a phrase. */
function endingExcess({ endingShare }: Counts, { counts, endings }: Tally, id: number): number {
  return Math.log((endings[id]! / endingShare + 3) / (counts[id]! + 3));
}

function countDistinctWords({ alone, joined }: ExpectedCounts): number {
  const present = (sum: number, count: number): number => sum + (count > 0.5 ? 1 : 0);
  return alone.reduce(present, 0) + joined.reduce(present, 0);
}

/** A pair that the corpus lacks may still be a word, if both syllables are rare or seldom stand alone. */
function unseenOdds({ pairs }: Chains, weights: Float64Array, bound: Float64Array): PairScores['unseen'] {
  const [asFirst, asSecond] = [new Float64Array(bound.length), new Float64Array(bound.length)];
  let total = 1;
  for (let pair = 0; pair < pairs.size; pair++) {
    asFirst[pairs.firsts[pair]!]! += weights[pair]!;
    asSecond[pairs.seconds[pair]!]! += weights[pair]!;
    total += weights[pair]!;
  }
  const half = (BASE_UNSEEN - WEIGHT.grammar * Math.log(total)) / 2;
  const share = (weight: number, bond: number): number =>
    half + WEIGHT.grammar * Math.log1p(weight) + WEIGHT.boundSecond * bond;
  return {
    leading: asFirst.map((weight, id) => share(weight, bound[id]!)),
    trailing: asSecond.map((weight, id) => share(weight, bound[id]!)),
    stranger: share(0, boundness(0, 0)),
  };
}
