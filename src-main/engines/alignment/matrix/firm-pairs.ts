import type { Bead } from '../bead.ts';
import { learnLexicon } from '../evidence/lexicon.ts';
import type { Bitext } from '../evidence/terms.ts';
import type { WordPair } from '../evidence/word-pair.ts';

/** The share of its words' uses that a pair must account for. */
const LEAST_SHARE = 0.2;
/** The prior at which an anchor is believed without having been seen in a link. */
const FIRM_PRIOR = 1;
/** Marks that nearly every sentence has, and that so tell none apart. */
const PLAIN_MARKS = new Set(['.', ',', '-', '"']);

/**
 * The anchors and learned pairs that are sure enough to stand as dictionary entries. The coefficient counts a
 * pair in full or not at all, so the doubtful ones that the statistical model can weigh are left out.
 */
export function firmPairs(bitext: Bitext, anchors: readonly WordPair[], links: readonly Bead[]): WordPair[] {
  const { source, target } = bitext;
  const { table, links: seen } = learnLexicon(bitext, anchors, links, true);
  const pairs: WordPair[] = [];
  source.terms.forEach(({ key, kind }, term) => {
    if (kind === 'mark' && PLAIN_MARKS.has(key)) return;
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      const partner = table.targets[pair]!;
      const prior = table.priors[pair]!;
      const count = seen.counts[pair]!;
      const uses = Math.sqrt(source.frequency[term]! * target.frequency[partner]!);
      const isAttested = count + prior > FIRM_PRIOR + 0.2 && count >= LEAST_SHARE * uses;
      const isLikeKind = (kind === 'mark') === (target.terms[partner]!.kind === 'mark');
      if (isLikeKind && (isAttested || prior >= FIRM_PRIOR)) {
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
