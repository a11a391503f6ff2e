import { groupBy } from '../arrays.ts';
import type { Bitext } from './terms.ts';
import type { MatchKind, WordPair } from './word-pair.ts';

/** Word pairs by number. Those of source term `s` run from `starts[s]` to `starts[s + 1]`. */
export interface PairTable {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly priors: Float32Array;
  readonly kinds: readonly MatchKind[];
}

/** A pair that is listed more than once keeps its first kind and its greatest prior. */
export function tabulate({ source, target }: Bitext, pairs: readonly WordPair[]): PairTable {
  const bySource = groupBy(
    pairs.map((pair) => pair.source),
    source.terms.length,
  );
  const starts = new Int32Array(source.terms.length + 1);
  const targets = new Int32Array(pairs.length);
  const priors = new Float32Array(pairs.length);
  const kinds: MatchKind[] = [];
  const lastPlace = new Int32Array(target.terms.length).fill(-1);
  for (let term = 0; term < source.terms.length; term++) {
    for (let k = bySource.starts[term]!; k < bySource.starts[term + 1]!; k++) {
      const pair = pairs[bySource.items[k]!]!;
      if (lastPlace[pair.target]! < starts[term]!) lastPlace[pair.target] = kinds.push(pair.kind) - 1;
      const place = lastPlace[pair.target]!;
      targets[place] = pair.target;
      priors[place] = Math.max(priors[place]!, pair.prior);
    }
    starts[term + 1] = kinds.length;
  }
  return {
    starts,
    targets: targets.subarray(0, kinds.length),
    priors: priors.subarray(0, kinds.length),
    kinds,
  };
}

/** For a stretch of source tokens, the tokens and pairs that each target term would answer. */
export class PartnerIndex {
  /** The first of a target term's candidates, or -1. Each candidate has a `token`, a `pair` and a `next`. */
  readonly first: Int32Array;
  readonly next: number[] = [];
  readonly token: number[] = [];
  readonly pair: number[] = [];
  private size = 0;
  private readonly tokens: Int32Array;
  private readonly table: PairTable;

  constructor({ source, target }: Bitext, table: PairTable) {
    this.first = new Int32Array(target.terms.length).fill(-1);
    this.tokens = source.tokens;
    this.table = table;
  }

  load(startToken: number, endToken: number): void {
    const { first, next, token: tokenOf, pair: pairOf, tokens } = this;
    const { starts, targets } = this.table;
    for (let k = 0; k < this.size; k++) first[targets[pairOf[k]!]!] = -1;
    let size = 0;
    for (let token = endToken - 1; token >= startToken; token--) {
      const term = tokens[token]!;
      for (let pair = starts[term]!, end = starts[term + 1]!; pair < end; pair++) {
        next[size] = first[targets[pair]!]!;
        tokenOf[size] = token;
        pairOf[size] = pair;
        first[targets[pair]!] = size++;
      }
    }
    this.size = size;
  }
}
