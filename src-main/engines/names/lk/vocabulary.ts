import type { IndexOptions } from '../model.ts';
import { LkIndex, type OnWord } from './lk-index.ts';
import { Words } from './words.ts';

/** Words that can be searched at any distance: each k gets its index when it is first needed. */
export class Vocabulary extends Words {
  readonly options: Required<IndexOptions>;
  readonly #indexes: LkIndex[] = [];
  #joined: { key: string; neighbours: number[][] } | undefined;

  constructor(options: Required<IndexOptions>) {
    super();
    this.options = options;
  }

  /** Reports each word within `limit` edits of the query, once. */
  near(query: string, limit: number, onWord: OnWord): void {
    if (limit === 0) {
      const word = this.numberOf(query);
      if (word !== undefined) onWord(word, 0);
      return;
    }
    const k = Math.max(this.options.k, limit);
    (this.#indexes[k] ??= new LkIndex(this, this.options.l, k)).search(query, limit, onWord);
  }

  /**
   * For one of the words, reports those within `limit` edits that differ from it in at most one letter out of
   * `lettersPerEdit`, counted in the longer of the two. All such pairs are found at once (a self-join), each from its
   * longer word, since short words have the most neighbours and so need not be searched as far.
   */
  alike(query: string, limit: number, lettersPerEdit: number, onWord: OnWord): void {
    const key = `${this.size} ${limit} ${lettersPerEdit}`;
    if (this.#joined?.key !== key) this.#joined = { key, neighbours: this.#selfJoin(limit, lettersPerEdit) };
    const word = this.numberOf(query);
    if (word === undefined) return;
    onWord(word, 0);
    const found = this.#joined.neighbours[word] ?? [];
    for (let at = 0; at < found.length; at += 2) onWord(found[at]!, found[at + 1]!);
  }

  /** For each word, its neighbours and their distances in turn. */
  #selfJoin(limit: number, lettersPerEdit: number): number[][] {
    const neighbours = Array<number[]>(this.size);
    for (let word = 0; word < this.size; word++) {
      const length = this.length(word);
      this.near(this.text(word), Math.min(limit, Math.floor(length / lettersPerEdit)), (other, distance) => {
        if ((this.length(other) - length || other - word) >= 0) return;
        (neighbours[word] ??= []).push(other, distance);
        (neighbours[other] ??= []).push(word, distance);
      });
    }
    return neighbours;
  }
}
