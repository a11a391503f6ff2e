/**
 * Word alignment by expectation-maximisation: one round of IBM Model 1, then the HMM. Both directions share one table
 * of counts, and a link counts by the product of its two probabilities (alignment by agreement), so a link that only
 * one direction supports dies out.
 */
import type { OnProgress } from '../../progress.ts';
import type { TermPair } from '../../text/term-pair.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { WordLinks } from './link-model.ts';
import { runLinkSteps } from './link-steps.ts';
import { prepareWork, type LinkWork } from './link-work.ts';
import { findPriors } from './priors.ts';

export type { WordLinks } from './link-model.ts';

/** Has another thread call `runLinkSteps` on the work, and returns what ends that thread. */
export type SecondThread = (work: LinkWork) => () => void;

/** A weaker link is not evidence. */
export const WEAKEST_LINK = 0.1;

export function linkWords(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
  secondThread?: SecondThread,
): WordLinks {
  const work = prepareWork(corpus, findPriors(corpus, dictionary));
  const endThread = secondThread?.(work);
  try {
    runLinkSteps(work, onProgress);
  } finally {
    endThread?.();
  }
  return work.links;
}
