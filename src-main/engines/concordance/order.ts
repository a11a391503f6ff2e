import { groupBy, lookUp, tabulate } from '../collections/arrays.ts';
import { collatorFor } from '../text/collation.ts';
import type { Hit, Words } from './part.ts';

/** Lines are sorted by this many neighbours. */
const NEIGHBOURS = 3;

/** Sorts the lines of one language by their neighbours. Its words are put in alphabetical order once, so that a query compares numbers. */
export class Alphabet {
  readonly #compare: (a: string, b: string) => number;
  readonly #sorted: readonly string[];
  readonly #ranks = new WeakMap<Words, Int32Array>();

  constructor(language: string, all: readonly Words[]) {
    this.#compare = collatorFor(language).compare;
    this.#sorted = [...new Set(all.flatMap(({ spellings }) => spellings))].sort(this.#compare);
    const ranks = new Map(this.#sorted.map((word, index) => [word, 2 * index + 2]));
    for (const words of all)
      this.#ranks.set(
        words,
        tabulate(words.spellings, (word) => ranks.get(word)!),
      );
  }

  /** By the nearest neighbour on one side, then the next. The edge of a text comes first. */
  sort(hits: readonly Hit[], direction: 'left' | 'right'): Hit[] {
    const ranks = Array.from({ length: NEIGHBOURS }, () => new Int32Array(hits.length));
    for (let index = 0; index < hits.length; index++) {
      const { words, start, end } = hits[index]!;
      const ofForm = this.#ranksOf(words);
      for (let distance = 0; distance < NEIGHBOURS; distance++) {
        const at = direction === 'left' ? start - 1 - distance : end + distance;
        if (words.pairAt[at] === words.pairAt[start])
          ranks[distance]![index] = ofForm[words.side.formAt[at]!]!;
      }
    }
    // Radix sort: a stable counting sort by each neighbour, the farthest first.
    let order = tabulate(hits, (_, index) => index);
    for (const rank of ranks.toReversed())
      order = lookUp(order, groupBy(lookUp(rank, order), 2 * this.#sorted.length + 2).items);
    const sorted: Hit[] = [];
    for (const index of order) sorted.push(hits[index]!);
    return sorted;
  }

  /** Known words have even ranks, and a word that an edit brought in takes the odd one between its neighbours. */
  #ranksOf(words: Words): Int32Array {
    let ranks = this.#ranks.get(words);
    if (ranks) return ranks;
    ranks = tabulate(words.spellings, (word) => {
      let [low, high] = [0, this.#sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (this.#compare(this.#sorted[middle]!, word) < 0) low = middle + 1;
        else high = middle;
      }
      return 2 * low + (this.#sorted[low] === word ? 2 : 1);
    });
    this.#ranks.set(words, ranks);
    return ranks;
  }
}
