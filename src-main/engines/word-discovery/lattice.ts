/**
 * A phrase as a lattice of possible words: Viterbi finds its best segmentation, and forward-backward how sure each
 * link is.
 */

/** A stretch of a phrase's syllables that may be a word, with its log odds against their standing apart. */
export interface Arc {
  readonly start: number;
  readonly end: number;
  readonly odds: number;
}

/** The words of the likeliest segmentation. Arcs are ordered by start; a syllable that none covers is a word itself. */
export function bestArcs(length: number, arcs: readonly Arc[]): Arc[] {
  const best = new Float64Array(length + 1);
  const first: (Arc | undefined)[] = Array.from({ length });
  for (let at = length - 1, k = arcs.length - 1; at >= 0; at--) {
    best[at] = best[at + 1]!;
    for (; k >= 0 && arcs[k]!.start === at; k--) {
      const total = arcs[k]!.odds + best[arcs[k]!.end]!;
      if (total <= best[at]!) continue;
      best[at] = total;
      first[at] = arcs[k];
    }
  }
  const path: Arc[] = [];
  for (let at = 0; at < length; at = path.at(-1)!.end)
    path.push(first[at] ?? { start: at, end: at + 1, odds: 0 });
  return path;
}

/** For each syllable, the probability over all segmentations that it is in one word with the syllable before it. */
export function linkStrengths(length: number, arcs: readonly Arc[]): Float64Array {
  const before = new Float64Array(length + 1).fill(-Infinity, 1);
  for (let at = 0, k = 0; at < length; at++) {
    before[at + 1] = logSum(before[at + 1]!, before[at]!);
    for (; k < arcs.length && arcs[k]!.start === at; k++) {
      const { end, odds } = arcs[k]!;
      before[end] = logSum(before[end]!, before[at]! + odds);
    }
  }
  const after = new Float64Array(length + 1);
  for (let at = length - 1, k = arcs.length - 1; at >= 0; at--) {
    after[at] = after[at + 1]!;
    for (; k >= 0 && arcs[k]!.start === at; k--)
      after[at] = logSum(after[at]!, arcs[k]!.odds + after[arcs[k]!.end]!);
  }
  return before.map((sum, at) => Math.max(0, 1 - Math.exp(sum + after[at]! - after[0]!)));
}

function logSum(one: number, other: number): number {
  return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
}
