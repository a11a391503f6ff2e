import type { Bead } from '../bead.ts';
import { type PairTable, buildPairTable } from './pair-table.ts';
import type { Bitext, Encoded } from './terms.ts';
import { linkWords, type TokenLinks, type WordLinks } from './competitive-linking.ts';
import type { WordPair } from './word-pair.ts';

/**
 * A word-to-word translation model, with leave-one-out estimates. Matching two tokens by a pair multiplies a link's
 * odds by the pair's count and both tokens' `factor`, over the link's length in tokens.
 *
 * Every figure for a token leaves out that token's own contribution, so a wrong link is no evidence for itself, and a
 * short text, where most words occur once or twice, gets a cautious model.
 */
export interface TranslationModel {
  readonly table: PairTable;
  /** Each pair's count of links plus its prior, before anything is left out. */
  readonly pairCounts: Float32Array;
  readonly links: WordLinks;
  readonly source: WordOdds;
  readonly target: WordOdds;
}

export interface WordOdds {
  readonly factor: Float32Array;
  /** A `factor` for each term, with nothing left out. */
  readonly termFactor: Float32Array;
  /** The log odds of a link none of whose tokens match, summed over the sentences before each one. */
  readonly unmatched: Float64Array;
}

/** Added to every word's count of occurrences without a partner. */
const UNMATCHED_PSEUDOCOUNT = 2;
/** No word is so reliable that a translator never drops it. */
const LEAST_MISS = 0.1;
/** Only links more likely right than wrong are learned from. */
const LEAST_LINK_CHANCE = 0.5;
/** A longer link is a passage, and says little about which word goes with which. */
const MOST_LINK_TOKENS = 300;
/** The log odds that a link gets for each token that is expected to match; see `wordOdds`. */
const MATCH_BONUS = 0.65;
/** Taken from the count of a learned pair, which was selected from many for its high count. */
const LEARNED_DISCOUNT = 0.3;
/** The power of the ratio of two words' counts by which the prior of their pair is cut. */
const PRIOR_BALANCE = 0.5;

/** Weighs the `known` pairs by how they fare in `beads`, and adds pairs found there if `discover` is set. */
export function learnTranslationModel(
  bitext: Bitext,
  known: readonly WordPair[],
  beads: readonly Bead[],
  discover: boolean,
): TranslationModel {
  const { source, target } = bitext;
  const trusted = beads.filter(
    ({ row, column, height, width, chance }) =>
      chance > LEAST_LINK_CHANCE &&
      height * width > 0 &&
      source.starts[row + height]! - source.starts[row]! <= MOST_LINK_TOKENS &&
      target.starts[column + width]! - target.starts[column]! <= MOST_LINK_TOKENS,
  );
  const table = buildPairTable(bitext, known, trusted, discover);
  const links = linkWords(bitext, table, trusted);

  const pairCounts = new Float32Array(table.targets.length);
  const sourcePriors = new Float32Array(source.terms.length);
  const targetPriors = new Float32Array(target.terms.length);
  for (let term = 0; term < source.terms.length; term++) {
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      // A word used 100 times cannot mostly be translated by a word used twice.
      const one = source.frequency[term]!;
      const other = target.frequency[table.targets[pair]!]!;
      const prior = table.priors[pair]! * (Math.min(one, other) / Math.max(one, other)) ** PRIOR_BALANCE;
      pairCounts[pair] = links.counts[pair]! + (prior || -LEARNED_DISCOUNT);
      sourcePriors[term]! += prior;
      targetPriors[table.targets[pair]!]! += prior;
    }
  }
  return {
    table,
    pairCounts,
    links,
    source: wordOdds(source, links.source, sourcePriors),
    target: wordOdds(target, links.target, targetPriors),
  };
}

function wordOdds(text: Encoded, links: TokenLinks, priors: Float32Array): WordOdds {
  const { tokens, starts, frequency } = text;
  const uses = countUses(tokens, links, priors);
  const factor = new Float32Array(tokens.length);
  // Running sums over the sentences: the log chance that no token matches, and the number expected to.
  const misses = new Float64Array(starts.length);
  const expected = new Float64Array(starts.length);
  for (let sentence = 0; sentence < text.sentenceCount; sentence++) {
    weighSentence(text, sentence, links, uses, { factor, misses, expected });
  }
  // A matched pair is one event where unrelated sentences need two, which favours a link by its length.
  const bonus = (MATCH_BONUS * expected.at(-1)!) / Math.max(1, tokens.length);
  return {
    factor,
    termFactor: uses.seen.map((seen, term) =>
      factorOf(frequency[term]! / tokens.length, seen, missChance(uses.matched[term]!, seen)),
    ),
    unmatched: misses.map((sum, sentence) => sum + bonus * starts[sentence]!),
  };
}

/** Sets the factors of a sentence's tokens, and carries the two running sums past it. */
function weighSentence(
  { tokens, starts, frequency }: Encoded,
  sentence: number,
  { pair, weight }: TokenLinks,
  uses: Uses,
  { factor, misses, expected }: { factor: Float32Array; misses: Float64Array; expected: Float64Array },
): void {
  let allMiss = 1;
  let matches = 0;
  for (let token = starts[sentence]!; token < starts[sentence + 1]!; token++) {
    const term = tokens[token]!;
    const own = weight[token]!;
    const seen = uses.seen[term]! - own;
    const miss = missChance(uses.matched[term]! - (pair[token]! >= 0 ? own : 0), seen);
    factor[token] = factorOf(frequency[term]! / tokens.length, seen, miss);
    allMiss *= miss;
    matches += 1 - miss;
  }
  misses[sentence + 1] = misses[sentence]! + Math.log(Math.max(allMiss, Number.MIN_VALUE));
  expected[sentence + 1] = expected[sentence]! + matches;
}

function missChance(matched: number, seen: number): number {
  return 1 - ((1 - LEAST_MISS) * matched) / seen;
}

/** One word's half of a match's odds: greater for a word with a small `share` of its text, and for a reliable one. */
function factorOf(share: number, seen: number, miss: number): number {
  return Math.sqrt((1 - LEAST_MISS) / (seen * share)) / miss;
}

/** How often each term was seen in a link, and how often it had a partner there, pseudocounts included. */
interface Uses {
  readonly seen: Float32Array;
  readonly matched: Float32Array;
}

function countUses(tokens: Int32Array, { pair, weight }: TokenLinks, priors: Float32Array): Uses {
  const seen = priors.map((prior) => prior + UNMATCHED_PSEUDOCOUNT);
  const matched = priors.slice();
  tokens.forEach((term, token) => {
    seen[term]! += weight[token]!;
    matched[term]! += pair[token]! >= 0 ? weight[token]! : 0;
  });
  return { seen, matched };
}
