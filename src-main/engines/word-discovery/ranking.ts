import type { CountedWord } from './word-counts.ts';
import type { Chains, PairScores } from './chains.ts';
import type { Counts } from './counts.ts';
import type { DiscoveredWord } from './model.ts';

/**
 * The log odds from which each kind of word starts. Names and single syllables need no discovering, so they give way
 * to sure words of several.
 */
const BASE = { pair: -2.8, long: -3.3, syllable: -5, name: -3.8 };
/**
 * The weights of the log count (`plainCount` for names and single syllables) and of dispersion. Like `BASE`, set on
 * the `words` benchmark.
 */
const WEIGHT = { count: 0.6, plainCount: 0.5, dispersion: 2 };

/** The listed words, best first. A word is better for its links, its count and an even spread over the corpus. */
export function rank(
  counted: readonly CountedWord[],
  chains: Chains,
  counts: Counts,
  { rankOdds }: PairScores,
): DiscoveredWord[] {
  const oddsOf = ({ syllables, count, asName }: CountedWord): number => {
    const frequency = Math.log(count);
    if (syllables.length === 1) {
      const id = syllables[0]!;
      const alone = Math.min(1, (count - asName + 0.5) / (counts.syllables.counts[id]! + 1));
      return (
        BASE.syllable +
        WEIGHT.plainCount * frequency +
        Math.log(alone) +
        WEIGHT.dispersion * counts.syllables.dispersions[id]!
      );
    }
    const links = syllables.slice(1).map((second, k) => chains.pairs.find(syllables[k]!, second));
    if (2 * asName > count || links.includes(-1)) return BASE.name + WEIGHT.plainCount * frequency;
    const weakest = Math.min(
      ...links.map((pair) => rankOdds[pair]! + WEIGHT.dispersion * counts.pairs.dispersions[pair]!),
    );
    return (syllables.length > 2 ? BASE.long : BASE.pair) + weakest + WEIGHT.count * frequency;
  };
  return counted
    .map((candidate) => {
      const { word, key, count } = candidate;
      return { word, key, score: 1 / (1 + Math.exp(-oddsOf(candidate))), count };
    })
    .sort(
      (one, other) => other.score - one.score || other.count - one.count || (one.key < other.key ? -1 : 1),
    );
}
