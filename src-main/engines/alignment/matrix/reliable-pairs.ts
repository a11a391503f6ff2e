import type { Bead } from '../bead.ts';
import { findAnchors } from '../evidence/anchors.ts';
import type { Bitext, Encoded } from '../evidence/terms.ts';
import { learnTranslationModel } from '../evidence/translation-model.ts';
import type { WordPair } from '../evidence/word-pair.ts';
import type { Side } from '../model.ts';

/** The prior at which an anchor is believed without having been seen in a link. */
const RELIABLE_PRIOR = 1;
/** Any other pair needs a count above this, its prior included, and this share of its commoner word's uses. */
const LEAST_COUNT = 1.2;
const LEAST_SHARE = 0.15;
/** A word in more than this share and this number of sentences tells none apart, and only greys the matrix. */
const COMMON_SHARE = 0.08;
const COMMON_SENTENCES = 12;
/** Marks that nearly every sentence has. */
const PLAIN_MARKS = new Set(['.', ',', '-', '"']);

/**
 * The anchors and learned pairs that are sure enough to stand as dictionary entries. The coefficient counts a
 * pair in full or not at all, so the doubtful ones that the statistical model can weigh are left out.
 */
export function reliablePairs(
  bitext: Bitext,
  anchors: readonly WordPair[],
  links: readonly Bead[],
): WordPair[] {
  const { source, target } = bitext;
  const { table, links: seen } = learnTranslationModel(bitext, anchors, links, true);
  const pairs: WordPair[] = [];
  source.terms.forEach(({ key, kind }, term) => {
    if (kind === 'mark' && PLAIN_MARKS.has(key)) return;
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      const partner = table.targets[pair]!;
      if ((kind === 'mark') !== (target.terms[partner]!.kind === 'mark')) continue;
      if (isCommon(source, term) || isCommon(target, partner)) continue;
      const prior = table.priors[pair]!;
      const count = seen.counts[pair]!;
      const uses = Math.max(source.frequency[term]!, target.frequency[partner]!);
      if (prior >= RELIABLE_PRIOR || (count + prior > LEAST_COUNT && count >= LEAST_SHARE * uses)) {
        pairs.push({
          source: term,
          target: partner,
          kind: kind === 'mark' ? 'punctuation' : table.kinds[pair]!,
          prior,
        });
      }
    }
  });
  return pairs;
}

/** The sure anchors of the terms of one text from `firstTerm` on, which a correction has just brought in. */
export function anchorsOfNewTerms(bitext: Bitext, side: Side, firstTerm: number): WordPair[] {
  const terms = bitext[side].terms.slice(firstTerm);
  return findAnchors({ ...bitext, [side]: { ...bitext[side], terms } })
    .filter((pair) => pair.prior >= RELIABLE_PRIOR && !PLAIN_MARKS.has(terms[pair[side]]!.key))
    .map((pair) => ({ ...pair, [side]: firstTerm + pair[side] }));
}

/** Names and marks are worth showing however often they occur. */
function isCommon({ terms, postings, sentenceCount }: Encoded, term: number): boolean {
  const sentences = postings.starts[term + 1]! - postings.starts[term]!;
  const { kind, isName, key } = terms[term]!;
  if (kind !== 'word' || (isName && key.length > 1)) return false;
  return sentences > Math.max(COMMON_SENTENCES, COMMON_SHARE * sentenceCount);
}
