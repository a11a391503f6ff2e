import type { CountedWord } from './word-counts.ts';
import type { Chains, PairScores } from './chains.ts';
import type { Counts } from './counts.ts';
import type { WordModel } from './model.ts';

/** These keep the model within a few megabytes, whatever the corpus. */
const MOST = { words: 120_000, syllables: 20_000, names: 20_000 };

/** Less likely pairs are left to their syllables' own values. */
const LEAST_ODDS = -3;
/** Stands for each syllable where a method knows nothing of unseen pairs. */
const NO_EVIDENCE = -3;
/** By how much a long word's odds exceed those of its parts. */
const LONG_WORD = 2;
/** What each link of a piece costs, since many pieces are set phrases of several words. */
const PIECE_LINK = 5;

interface WordOdds {
  readonly key: string;
  readonly odds: number;
  readonly count: number;
}

export function buildModel(
  counted: readonly CountedWord[],
  chains: Chains,
  counts: Counts,
  scores: PairScores,
  isProper: readonly boolean[],
): WordModel {
  const { keys } = chains.corpus;
  const several = counted.filter(({ syllables }) => syllables.length > 1);
  const common = several.filter(({ count, asName }) => count - asName > 1);
  const words = commonest(
    scores.odds ? byPairs(common, chains, counts, scores.odds) : byCounts(common, counted, counts),
    MOST.words,
  );
  const seen = Array.from(counts.syllables.counts, (count, id) => ({ id, count })).filter(
    ({ count }) => count > 0,
  );
  const ids = commonest(seen, MOST.syllables).map(({ id }) => id);
  const names = several.filter(({ asName }) => asName > 1).map(({ key, asName }) => ({ key, count: asName }));
  return {
    keys: words.map(({ key }) => key),
    odds: words.map(({ odds }) => rounded(odds)),
    syllables: ids.map((id) => keys[id]!),
    leading: ids.map((id) => rounded(scores.unseen?.leading[id] ?? NO_EVIDENCE)),
    trailing: ids.map((id) => rounded(scores.unseen?.trailing[id] ?? NO_EVIDENCE)),
    stranger: rounded(scores.unseen?.stranger ?? NO_EVIDENCE),
    names: commonest(names, MOST.names).map(({ key }) => key),
    proper: ids.filter((id) => isProper[id]).map((id) => keys[id]!),
    isVietnamese: chains.isVietnamese,
  };
}

function byPairs(
  counted: readonly CountedWord[],
  { corpus, pairs }: Chains,
  counts: Counts,
  odds: Float64Array,
): WordOdds[] {
  const words: WordOdds[] = [];
  for (let pair = 0; pair < pairs.size; pair++) {
    if (odds[pair]! < LEAST_ODDS) continue;
    const key = `${corpus.keys[pairs.firsts[pair]!]} ${corpus.keys[pairs.seconds[pair]!]}`;
    words.push({ key, odds: odds[pair]!, count: counts.pairs.counts[pair]! / (1 + Math.exp(-odds[pair]!)) });
  }
  for (const { key, syllables, count } of counted) {
    if (syllables.length === 2) continue;
    const [ab = 0, bc = 0, cd = 0] = syllables
      .slice(1)
      .map((second, k) => Math.max(0, odds[pairs.find(syllables[k]!, second)] ?? 0));
    words.push({ key, odds: Math.max(ab + cd, bc) + LONG_WORD, count });
  }
  return words;
}

/** A word's odds are its share of the pieces over the product of the shares that its syllables have alone. */
function byCounts(
  words: readonly CountedWord[],
  counted: readonly CountedWord[],
  counts: Counts,
): WordOdds[] {
  const total = counted.reduce((sum, { count }) => sum + count, 0);
  const alone = new Float64Array(counts.syllables.counts.length);
  for (const { syllables, count } of counted) if (syllables.length === 1) alone[syllables[0]!] = count;
  return words.map(({ key, syllables, count }) => ({
    key,
    count,
    odds:
      syllables.reduce((sum, id) => sum - Math.log((alone[id]! + 1) / total), Math.log(count / total)) -
      PIECE_LINK * (syllables.length - 1),
  }));
}

function commonest<Item extends { readonly count: number }>(items: Item[], most: number): Item[] {
  return items.sort((one, other) => other.count - one.count).slice(0, most);
}

/** Adding zero turns a negative zero, which JSON does not keep, into a plain one. */
function rounded(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}
