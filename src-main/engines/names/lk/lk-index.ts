/**
 * Fuzzy search by lk-representations, a deletion-neighbourhood index. A word is cut or padded to length l and
 * indexed under the grams left by deleting k places (`grams.ts`). Each gram of a query votes for the words that have
 * it (`segment.ts`). A word within x edits gets at least C(l − x, k − x) votes, so no match is missed. Votes only
 * filter: each candidate is confirmed by its true distance (`bit-distance.ts`).
 */
import { editDistance } from '../../text/distance.ts';
import { prefetch } from '../prefetch.ts';
import { bitDistance, measureFrom, MOST_LETTERS } from './bit-distance.ts';
import { binomial, Grams } from './grams.ts';
import { signatureOf } from './signature.ts';
import { candidates, packSegment, SEGMENT_SIZE, vote, type Segment } from './segment.ts';
import type { Words } from './words.ts';

export type OnWord = (word: number, distance: number) => void;

/** Finds the words within k edits of a query. It follows `words` as they grow. */
export class LkIndex {
  readonly #words: Words;
  readonly #l: number;
  readonly #k: number;
  readonly #grams: Grams;
  /** After the full ones, each is over twice as large as the next: they are few, and a new word seldom moves many. */
  readonly #segments: Segment[] = [];

  constructor(words: Words, l: number, k: number) {
    this.#words = words;
    this.#l = l;
    this.#k = k;
    this.#grams = new Grams(l, k);
  }

  search(query: string, limit: number, onWord: OnWord): void {
    this.#takeNewWords();
    const own = codePoints(query);
    const gramQuery = {
      hashes: this.#grams.of(own, 0, own.length),
      needed: binomial(this.#l - limit, this.#k - limit),
      signature: signatureOf(own, 0, own.length),
      limit,
    };
    const fits = own.length > 0 && own.length <= MOST_LETTERS;
    if (fits) measureFrom(own);

    const letters = this.#words.letters.values;
    const starts = this.#words.starts.values;
    for (const segment of this.#segments) {
      const count = vote(segment, this.#words.signatures.values, gramQuery);
      for (let at = 0; at < count; at++) prefetch(letters, starts[candidates[at]!]!);
      for (let at = 0; at < count; at++) {
        const word = candidates[at]!;
        const distance = fits
          ? bitDistance(letters, starts[word]!, starts[word + 1]!)
          : editDistance(query, this.#words.text(word), limit);
        if (distance <= limit) onWord(word, distance);
      }
    }
  }

  #takeNewWords(): void {
    const segments = this.#segments;
    for (let first = segments.at(-1)?.end ?? 0; first < this.#words.size; first = segments.at(-1)!.end) {
      const floor = first - (first % SEGMENT_SIZE);
      const end = Math.min(this.#words.size, floor + SEGMENT_SIZE);
      const isFull = end - floor === SEGMENT_SIZE;
      while (first > floor && (isFull || first - segments.at(-1)!.first <= 2 * (end - first))) {
        first = segments.pop()!.first;
      }
      segments.push(packSegment(this.#words, this.#grams, first, end));
    }
  }
}

function codePoints(text: string): Int32Array {
  const points: number[] = [];
  for (const letter of text) points.push(letter.codePointAt(0)!);
  return new Int32Array(points);
}
