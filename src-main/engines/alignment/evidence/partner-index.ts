import { withRoom } from '../../collections/arrays.ts';
import type { PairTable } from './pair-table.ts';
import type { Bitext } from './terms.ts';

/** An inverted index of a stretch of source tokens: for each target term, the tokens that it may translate. */
export class PartnerIndex {
  /** The first of a target term's candidates, or -1. Each candidate has a `token`, a `pair` and a `next`. */
  readonly first: Int32Array;
  next = new Int32Array(1024);
  token = new Int32Array(1024);
  pair = new Int32Array(1024);
  private size = 0;
  private readonly tokens: Int32Array;
  private readonly table: PairTable;

  constructor({ source, target }: Bitext, table: PairTable) {
    this.first = new Int32Array(target.terms.length).fill(-1);
    this.tokens = source.tokens;
    this.table = table;
  }

  load(startToken: number, endToken: number): void {
    while (this.size > 0) this.first[this.table.targets[this.pair[--this.size]!]!] = -1;
    for (let token = endToken - 1; token >= startToken; token--) this.add(token);
  }

  private add(token: number): void {
    const { starts, targets } = this.table;
    const start = starts[this.tokens[token]!]!;
    const end = starts[this.tokens[token]! + 1]!;
    const needed = this.size + end - start;
    this.next = withRoom(this.next, needed);
    this.token = withRoom(this.token, needed);
    this.pair = withRoom(this.pair, needed);
    for (let pair = start; pair < end; pair++) {
      this.next[this.size] = this.first[targets[pair]!]!;
      this.token[this.size] = token;
      this.pair[this.size] = pair;
      this.first[targets[pair]!] = this.size++;
    }
  }
}
