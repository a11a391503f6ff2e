/**
 * Word alignment by expectation-maximisation: one round of IBM Model 1, then the HMM. Both directions share one table
 * of counts, and a link counts by the product of its two probabilities (alignment by agreement), so a link that only
 * one direction supports dies out.
 */
import type { OnProgress } from '../../progress.ts';
import type { TermPair } from '../../text/term-pair.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import { LinkMatrices } from './link-matrices.ts';
import { LinkModel, type WordLinks } from './link-model.ts';
import { findPriors } from './priors.ts';

export type { WordLinks } from './link-model.ts';

/** A weaker link is not evidence. */
export const WEAKEST_LINK = 0.1;

/** The first round ignores word order. A third helps a short text, and adds little but time to one of this many words. */
const LONG_TEXT = 200_000;

export function linkWords(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): WordLinks {
  const priors = findPriors(corpus, dictionary);
  const matrices = new LinkMatrices(corpus);
  const model = new LinkModel(corpus, matrices);
  const unlinked = (side: Side): Int32Array => new Int32Array(side.formAt.length).fill(-1);
  const links: WordLinks = {
    targetAt: unlinked(corpus.source),
    strengthAt: new Float32Array(corpus.source.formAt.length),
    sourceAt: unlinked(corpus.target),
    alignedToSource: unlinked(corpus.source),
    alignedToTarget: unlinked(corpus.target),
  };

  const rounds = corpus.source.formAt.length < LONG_TEXT ? 3 : 2;
  for (let round = 0; round < rounds; round++) {
    matrices.countLinks(priors);
    for (const [index, segment] of corpus.segments.entries()) {
      if (round === 0) model.estimateModel1(segment, matrices.starts[index]!);
      else {
        model.runHmm(segment, matrices.starts[index]!);
        if (round < rounds - 1) model.storeAgreement(segment, matrices.starts[index]!);
        else model.link(segment, links);
      }
      if (index % 2000 === 0) onProgress((round + index / corpus.segments.length) / rounds);
    }
  }
  return links;
}
