import { hashOf } from '../../collections/numbering.ts';
import { hasCapital } from '../letter-case.ts';
import type { Stem } from './model.ts';

const ENDING_LETTERS = 5;
const ENDING_BITS = 1 << 19;
const INDEX_BITS = (1 << 23) - 1;

/**
 * The stems of a dictionary, in an open-addressing hash table. Each is a substring of one long text, and becomes an object only
 * when it is found: a few hundred thousand objects would take longer to make than a corpus takes to look up.
 */
export class StemList {
  readonly #text: string;
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #make: (index: number, text: string) => Stem;
  readonly #made: (Stem | undefined)[];
  /** A slot holds a stem's index plus one, under some bits of its hash that settle most misses at once. */
  readonly #slots: Int32Array;
  /** A bit for each ending that a stem has. It is small enough to stay in the cache, and rules out most guesses. */
  readonly #endings = new Uint8Array(ENDING_BITS >> 3);

  constructor(
    text: string,
    starts: Int32Array,
    ends: Int32Array,
    make: (index: number, text: string) => Stem,
  ) {
    this.#text = text;
    this.#starts = starts;
    this.#ends = ends;
    this.#make = make;
    this.#made = [];
    this.#made.length = starts.length;
    const slots = (this.#slots = new Int32Array(2 << Math.ceil(Math.log2(starts.length + 1))));
    for (let index = 0; index < starts.length; index++) {
      const key = hashOf(text, starts[index]!, ends[index]!);
      const ending = endingHash(text, starts[index]!, ends[index]!, '');
      this.#endings[ending >> 3]! |= 1 << (ending & 7);
      let slot = key;
      while (slots[slot & (slots.length - 1)] !== 0) slot++;
      slots[slot & (slots.length - 1)] = (key & ~INDEX_BITS) | (index + 1);
    }
  }

  static readonly MOST_STEMS = INDEX_BITS;

  get size(): number {
    return this.#starts.length;
  }

  /** The stems have no more letters than this. */
  get letterCount(): number {
    return this.#text.length;
  }

  at(index: number): Stem {
    return (this.#made[index] ??= this.peek(index));
  }

  /** Like `at`, for a pass over all the stems: the object is not kept. */
  peek(index: number): Stem {
    return this.#make(index, this.textAt(index));
  }

  textAt(index: number): string {
    return this.#text.slice(this.#starts[index], this.#ends[index]);
  }

  /** The stems spelt as the first `length` letters of `word` and then `tail`, if there are any. */
  find(word: string, length = word.length, tail = ''): Stem[] | undefined {
    const ending = endingHash(word, 0, length, tail);
    if ((this.#endings[ending >> 3]! & (1 << (ending & 7))) === 0) return undefined;
    const slots = this.#slots;
    let found: Stem[] | undefined;
    const key = hashOf(tail, 0, tail.length, hashOf(word, 0, length));
    for (let slot = key; ; slot++) {
      const value = slots[slot & (slots.length - 1)]!;
      if (value === 0) return found;
      if ((value ^ key) & ~INDEX_BITS) continue;
      const index = (value & INDEX_BITS) - 1;
      const start = this.#starts[index]!;
      if (this.#ends[index]! - start !== length + tail.length) continue;
      let same = 0;
      while (same < length && this.#text.charCodeAt(start + same) === word.charCodeAt(same)) same++;
      if (same === length && this.#text.startsWith(tail, start + length)) (found ??= []).push(this.at(index));
    }
  }

  /** The texts of the stems that have a capital after their first letter. */
  withInnerCapitals(): string[] {
    const found: string[] = [];
    for (let index = 0; index < this.size; index++) {
      const text = this.textAt(index);
      if (hasCapital(text) && hasCapital(text.slice(1))) found.push(text);
    }
    return found;
  }

  startingWith(prefix: string): Stem[] {
    const found: Stem[] = [];
    for (let index = 0; index < this.size; index++) {
      const fits = this.#ends[index]! - this.#starts[index]! >= prefix.length;
      if (fits && this.#text.startsWith(prefix, this.#starts[index])) found.push(this.at(index));
    }
    return found;
  }
}

function endingHash(text: string, start: number, end: number, tail: string): number {
  const head = hashOf(text, Math.max(start, end - ENDING_LETTERS + tail.length), end);
  return hashOf(tail, Math.max(0, tail.length - ENDING_LETTERS), tail.length, head) & (ENDING_BITS - 1);
}
