import { countWords } from './word-counts.ts';
import { cutPhrases, type OnRound } from './chains.ts';
import type { Corpus } from './corpus.ts';
import { countChains } from './counts.ts';
import { joinLongWords } from './long-words.ts';
import { DEFAULT_DISCOVERY, type DiscoverySettings } from './methods.ts';
import type { Discovery, DiscoveryOptions, Round } from './model.ts';
import { joinNames, countCapitals } from './names.ts';
import { rank } from './ranking.ts';
import { learnStatistically } from './statistical.ts';
import { learnByThresholds } from './threshold-cutting.ts';
import { buildModel } from './word-model.ts';

/** The share of the work that is done after each stage. */
const DONE = { cut: 0.15, counted: 0.25, scores: 0.75, joined: 0.85 };

/** Finds a corpus's words with no dictionary. The corpus stays as it is, and may be used again. */
export function discover(corpus: Corpus, options: DiscoveryOptions = {}): Discovery {
  const { onProgress, ...chosen } = options;
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined);
  const settings: DiscoverySettings = { ...DEFAULT_DISCOVERY, ...Object.fromEntries(given) };

  const chains = cutPhrases(corpus, settings.method);
  onProgress?.(DONE.cut);
  const counts = countChains(chains);
  onProgress?.(DONE.counted);

  const rounds: Round[] = [];
  const report: OnRound = (round, done) => {
    rounds.push(round);

    onProgress?.(DONE.counted + done * (DONE.scores - DONE.counted));
  };
  const cutsByThresholds = settings.method === 'published';
  const scores = cutsByThresholds
    ? learnByThresholds(chains, counts, settings, report)
    : learnStatistically(chains, counts, report);
  if (!cutsByThresholds) joinLongWords(chains, counts);
  const capitals = countCapitals(chains);
  joinNames(chains, capitals, scores.odds);
  onProgress?.(DONE.joined);

  const counted = countWords(chains, capitals.isProper, scores.nearMisses);
  const listed = counted.filter(
    ({ syllables, count, asName }) =>
      (cutsByThresholds ? count - asName : count) >= settings.minCount &&
      syllables.every((id) => chains.isPossible[id]),
  );
  const words = rank(listed, chains, counts, scores);
  const model = buildModel(counted, chains, counts, scores, capitals.isProper);
  onProgress?.(1);
  return { words, rounds, model };
}
