/**
 * Finds where an alignment runs through passages that do not translate each other. The search always finds some path,
 * and a link's probability only compares it with its neighbours. Here a two-state hidden Markov model (related,
 * unrelated) is decoded along the path, from how sure each link is and how much its words say for it.
 */
import { type Bead, isTwoSided } from './bead.ts';
import { isTwoSided as hasTwoSides } from './edits.ts';
import type { Bitext } from './evidence/terms.ts';
import type { WordScorer } from './evidence/word-scorer.ts';
import type { Link, ScoredLink, Side } from './model.ts';

/** The log odds that a link is in a related passage: a logistic regression on matched and mismatched benchmark texts. */
const CHANCE_WEIGHT = 6;
const WORDS_WEIGHT = 3;
const BIAS = -7.8;
/** A long missing passage is where a path loses its way, so links beside one need less evidence against them. */
const UNMATCHED_ODDS = -0.5;
/** The odds against a whole path that it takes to doubt all of it. A short text gives weak evidence either way. */
const WHOLE_PATH_COST = 40;
/** The cost of changing state, which a few weak links do not pay. */
const SWITCH_COST = 25;
/** Deep in a related passage, a link as likely as this is not looked into. That spares nearly all the work. */
const CERTAIN = 0.999;
/** A link between unrelated passages keeps this share of its probability. */
const UNRELATED_SHARE = 0.1;

/** The path, with a low probability for its links between unrelated passages. `words` must not have scored later rows. */
export function doubtUnrelated({ source, target }: Bitext, words: WordScorer, path: readonly Bead[]): Bead[] {
  const oddsOf = (bead: Bead): number => {
    if (!isTwoSided(bead)) return UNMATCHED_ODDS;
    const { row, column, height, width, chance } = bead;
    const tokens =
      source.starts[row + height]! -
      source.starts[row]! +
      target.starts[column + width]! -
      target.starts[column]!;
    const strength = words.score(row, column, height, width) / Math.sqrt(1 + tokens / 2);
    return CHANCE_WEIGHT * chance + WORDS_WEIGHT * Math.asinh(strength) + BIAS;
  };
  // `lead[k]` is how far the best related path through link k is ahead of the best unrelated one.
  let last = 0;
  let total = 0;
  const lead = path.map((bead) => {
    if (last > SWITCH_COST && bead.chance > CERTAIN && isTwoSided(bead)) return last;
    const odds = oddsOf(bead);
    total += odds;
    return (last = odds + clamp(last));
  });
  const doubted = path.slice();
  const isUndecided = lead.every((own) => own <= SWITCH_COST) && total > -WHOLE_PATH_COST;
  if (isUndecided) return doubted;
  let isRelated = last >= 0;
  for (let k = path.length - 1; k >= 0; k--) {
    if (Math.abs(lead[k]!) > SWITCH_COST) isRelated = lead[k]! > 0;
    if (!isRelated && isTwoSided(path[k]!))
      doubted[k] = { ...path[k]!, chance: UNRELATED_SHARE * path[k]!.chance };
  }
  return doubted;
}

const clamp = (lead: number): number => Math.max(-SWITCH_COST, Math.min(SWITCH_COST, lead));

/** Whether a link joins sentences that translate each other, as far as the aligner can tell. */
export const isRelated = (link: ScoredLink): boolean =>
  hasTwoSides(link) && link.confidence > UNRELATED_SHARE;

/** A shorter run of links without a counterpart is an ordinary omission. */
const SHORTEST_PASSAGE = 10;

/** The sentences of each text that stand in long runs of links for which `isMatched` is false. */
export function unmatchedPassages<Own extends Link>(
  links: readonly Own[],
  isMatched: (link: Own, index: number) => boolean,
): Record<Side, number> {
  const counts = { source: 0, target: 0 };
  for (let start = 0, end = 0; start < links.length; start = ++end) {
    while (end < links.length && !isMatched(links[end]!, end)) end++;
    if (end - start < SHORTEST_PASSAGE) continue;
    for (const side of ['source', 'target'] as const)
      counts[side] += links[end - 1]![side].end - links[start]![side].start;
  }
  return counts;
}

/** The links that the aligner made between unrelated passages, if there are enough of them to tell the user. */
export function countUnrelated(links: readonly ScoredLink[]): number {
  const count = links.filter((link) => link.confidence > 0 && hasTwoSides(link) && !isRelated(link)).length;
  return count >= SHORTEST_PASSAGE ? count : 0;
}

/** Passages that only one text has are omissions. If both have them, they may be the same ones in another order. */
export const mayBeReordered = ({ source, target }: Record<Side, number>): boolean =>
  Math.min(source, target) >= SHORTEST_PASSAGE;
