/**
 * The forward-backward algorithm over all segmentations of the corpus into words of one syllable or two. Both passes
 * carry odds in place of probabilities, so nothing underflows and no logarithm is needed.
 */
import { FIRST, type Block, type Chains } from './chains.ts';

/** Expected counts over all segmentations. */
export interface ExpectedCounts {
  /** How often each syllable is a word by itself. */
  readonly alone: Float64Array;
  /** How often each pair is a word. */
  readonly joined: Float64Array;
  /** How often neither syllable of a pair belongs to a word with its other neighbour. */
  readonly open: Float64Array;
  readonly changed: number;
}

/** A pair's two numbers lie side by side, since fetching them from memory takes most of the time. */
const ROW = 2;
const ODDS = 0;
const JOINED = 1;

/** Weighs the segmentations by each pair's log odds, and joins the links that are likelier than not. */
export function forwardBackward(
  { corpus, blocks, pairs, syllableOf }: Chains,
  logOdds: Float64Array,
): ExpectedCounts {
  const rows = new Float64Array(ROW * pairs.size);
  for (let pair = 0; pair < pairs.size; pair++) rows[ROW * pair + ODDS] = Math.exp(logOdds[pair]!);
  const alone = new Float64Array(corpus.keys.length);
  const fromLeft = new Float64Array(blocks.reduce((most, { links }) => Math.max(most, links.length), 0));
  let changed = 0;
  for (const block of blocks) {
    forwardPass(block.links, rows, fromLeft);
    changed += backwardPass(block, syllableOf, rows, fromLeft, alone);
  }

  const [joined, open] = [new Float64Array(pairs.size), new Float64Array(pairs.size)];
  for (let pair = 0; pair < pairs.size; pair++) {
    joined[pair] = rows[ROW * pair + JOINED]!;
    open[pair] = joined[pair]! + joined[pair]! / rows[ROW * pair + ODDS]!;
  }
  return { alone, joined, open, changed };
}

/** Gives each token the odds that it ends a word of two, judged by what precedes it alone. */
function forwardPass(links: Int32Array, rows: Float64Array, fromLeft: Float64Array): void {
  for (let at = 0; at < links.length; at++)
    fromLeft[at] = links[at]! < 0 ? 0 : rows[ROW * links[at]! + ODDS]!;
  for (let at = 1; at < links.length; at++) fromLeft[at]! /= 1 + fromLeft[at - 1]!;
}

/** Adds what follows each token, which completes its chances. Returns how many joins change. */
function backwardPass(
  { tokens, links, joins }: Block,
  syllableOf: Int32Array,
  rows: Float64Array,
  fromLeft: Float64Array,
  alone: Float64Array,
): number {
  let changed = 0;
  let fromRight = 0;
  for (let at = links.length - 1; at >= 0; at--) {
    const pair = links[at]!;
    const free = 1 / (1 + fromLeft[at]! + fromRight);
    if (pair >= FIRST) alone[syllableOf[tokens[at]! >> 2]!]! += free;
    if (pair < 0) {
      fromRight = 0;
      continue;
    }
    const chance = fromLeft[at]! * free;
    rows[ROW * pair + JOINED]! += chance;
    // Rounding the chance takes no branch for the processor to guess wrong.
    const join = (chance + 0.4999) | 0;
    changed += join ^ joins[at]!;
    joins[at] = join;
    fromRight = rows[ROW * pair + ODDS]! / (1 + fromRight);
  }
  return changed;
}
