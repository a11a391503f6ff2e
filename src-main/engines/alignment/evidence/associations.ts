import type { CoOccurrence } from './co-occurrence.ts';

/** The log-likelihood ratio below which two words are taken to meet by chance. */
const LEAST_ASSOCIATION = 7;
/** A word keeps this many of its strongest partners. */
const MOST_PARTNERS = 5;

/** Gives the target terms that the source term last counted meets far more often than chance has it, best first. */
export function associationFinder(counts: CoOccurrence): () => number[] {
  const { linkCount: total, targetLinks, together, met } = counts;
  const xLogX = Float64Array.from({ length: total + 1 }, (_, x) => (x > 0 ? x * Math.log(x) : 0));

  /** Dunning's ratio for a two-by-two table. */
  function association(both: number, own: number, other: number): number {
    const cells =
      xLogX[both]! + xLogX[own - both]! + xLogX[other - both]! + xLogX[total - own - other + both]!;
    const margins = xLogX[own]! + xLogX[total - own]! + xLogX[other]! + xLogX[total - other]!;
    return cells - margins + xLogX[total]!;
  }

  return () => {
    const own = counts.sourceLinks;
    const found: { term: number; strength: number }[] = [];
    for (let k = 0; k < counts.metCount; k++) {
      const term = met[k]!;
      const both = together[term]!;
      if (both < 2 || both / own <= targetLinks[term]! / total) continue;
      const strength = association(both, own, targetLinks[term]!);
      if (strength >= LEAST_ASSOCIATION) found.push({ term, strength });
    }
    found.sort((one, other) => other.strength - one.strength);
    return found.slice(0, MOST_PARTNERS).map(({ term }) => term);
  };
}
