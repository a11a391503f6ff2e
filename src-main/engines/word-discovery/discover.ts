import { takeCensus } from './census.ts';
import { cutPhrases } from './chains.ts';
import type { Corpus } from './corpus.ts';
import { countChains } from './counts.ts';
import type { Report } from './learnt.ts';
import { joinLongWords } from './long-words.ts';
import { DEFAULT_DISCOVERY, type DiscoverySettings } from './methods.ts';
import type { Discovery, DiscoveryOptions, Round } from './model.ts';
import { joinNames, surveyCapitals } from './names.ts';
import { rank } from './ranking.ts';
import { learnStatistically } from './statistical.ts';
import { learnByThresholds } from './threshold-cutting.ts';
import { buildModel } from './word-model.ts';

/** The share of the work that is done after each stage. */
const DONE = { cut: 0.15, counted: 0.25, learnt: 0.75, joined: 0.85 };

/** Finds a corpus's words with no dictionary. The corpus stays as it is, and may be used again. */
export function discover(corpus: Corpus, options: DiscoveryOptions = {}): Discovery {
  const { onProgress, onRound, ...chosen } = options;
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined);
  const settings: DiscoverySettings = { ...DEFAULT_DISCOVERY, ...Object.fromEntries(given) };

  const chains = cutPhrases(corpus, settings.method);
  onProgress?.(DONE.cut);
  const counts = countChains(chains);
  onProgress?.(DONE.counted);

  const rounds: Round[] = [];
  const report: Report = (round, done) => {
    rounds.push(round);
    onRound?.(round);
    onProgress?.(DONE.counted + done * (DONE.learnt - DONE.counted));
  };
  const isPublished = settings.method === 'published';
  const learnt = isPublished
    ? learnByThresholds(chains, counts, settings, report)
    : learnStatistically(chains, counts, report);
  if (!isPublished) joinLongWords(chains, counts);
  const capitals = surveyCapitals(chains);
  joinNames(chains, capitals, learnt.odds);
  onProgress?.(DONE.joined);

  const entries = takeCensus(chains, capitals.isProper, learnt.doubts);
  const listed = entries.filter(
    ({ syllables, count, asName }) =>
      (isPublished ? count - asName : count) >= settings.minCount &&
      syllables.every((id) => chains.isPossible[id]),
  );
  const words = rank(listed, chains, counts, learnt);
  const model = buildModel(entries, chains, counts, learnt, capitals.isProper);
  onProgress?.(1);
  return { words, rounds, model };
}
