import { groupBy } from '../../collections/arrays.ts';
import type { Bead } from '../bead.ts';
import { associationFinder, CoOccurrence } from './co-occurrence.ts';
import type { Bitext } from './terms.ts';
import type { MatchKind, WordPair } from './word-pair.ts';

/** Word pairs by number. Those of source term `s` run from `starts[s]` to `starts[s + 1]`. */
export interface PairTable {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly priors: Float32Array;
  readonly kinds: readonly MatchKind[];
  /** Dice's coefficient, from 0 to 1: how much of its two words' use each pair could account for. */
  readonly strengths: Float32Array;
}

/** A pseudocount of links in which a pair's words are apart, so that one co-occurrence does not score 1. */
const APART_PSEUDOCOUNT = 1;

/**
 * The `known` pairs and, if `discover` is set, those that often co-occur in `links`. A pair that is listed more
 * than once keeps its first kind and its greatest prior.
 */
export function buildPairTable(
  bitext: Bitext,
  known: readonly WordPair[],
  links: readonly Bead[],
  discover: boolean,
): PairTable {
  const { source, target } = bitext;
  const bySource = groupBy(
    Int32Array.from(known, (pair) => pair.source),
    source.terms.length,
  );
  const counts = new CoOccurrence(bitext, links);
  const findAssociated = associationFinder(counts);
  const starts = new Int32Array(source.terms.length + 1);
  const targets: number[] = [];
  const priors: number[] = [];
  const kinds: MatchKind[] = [];
  const strengths: number[] = [];
  const lastPlace = new Int32Array(target.terms.length).fill(-1);

  function list(term: number, partner: number, kind: MatchKind, prior: number): void {
    if (lastPlace[partner]! < starts[term]!) lastPlace[partner] = kinds.push(kind) - 1;
    else if (priors[lastPlace[partner]!]! >= prior) return;
    const place = lastPlace[partner]!;
    const uses = (counts.sourceLinks + counts.targetLinks[partner]!) / 2;
    targets[place] = partner;
    priors[place] = prior;
    strengths[place] = (counts.together[partner]! + prior) / (uses + prior + APART_PSEUDOCOUNT);
  }

  source.terms.forEach((_, term) => {
    counts.count(term);
    for (let k = bySource.starts[term]!; k < bySource.starts[term + 1]!; k++) {
      const pair = known[bySource.items[k]!]!;
      list(term, pair.target, pair.kind, pair.prior);
    }
    if (discover && counts.sourceLinks > 1)
      for (const partner of findAssociated()) list(term, partner, 'learned', 0);
    starts[term + 1] = kinds.length;
  });
  return {
    starts,
    targets: new Int32Array(targets),
    priors: new Float32Array(priors),
    kinds,
    strengths: new Float32Array(strengths),
  };
}
