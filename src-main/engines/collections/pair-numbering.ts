import { withRoom } from './arrays.ts';

const SLOT = 3;

/** Numbers each distinct pair of integers, from 0 in order of first appearance. A `Map` would not hold millions. */
export class PairNumbering {
  size = 0;
  firsts = new Int32Array(256);
  seconds = new Int32Array(256);
  /**
   * A hash table with linear probing. A slot holds a pair's number plus one, then the pair: a look-up reads one
   * place.
   */
  #slots = new Int32Array(SLOT << 9);
  #mask = (1 << 9) - 1;

  add(first: number, second: number): number {
    const found = this.find(first, second);
    if (found >= 0) return found;
    const id = this.size++;
    (this.firsts = withRoom(this.firsts, this.size))[id] = first;
    (this.seconds = withRoom(this.seconds, this.size))[id] = second;
    if (1.5 * this.size > this.#mask) this.#grow();
    else this.#place(id);
    return id;
  }

  /** The pair's number, or -1. */
  find(first: number, second: number): number {
    return this.#slots[this.#slotOf(first, second)]! - 1;
  }

  #slotOf(first: number, second: number): number {
    const slots = this.#slots;
    for (let probe = mix(Math.imul(first, 0x2c1b3c6d), second); ; probe++) {
      const slot = SLOT * (probe & this.#mask);
      if (slots[slot] === 0 || (slots[slot + 1] === first && slots[slot + 2] === second)) return slot;
    }
  }

  #place(id: number): void {
    const slot = this.#slotOf(this.firsts[id]!, this.seconds[id]!);
    this.#slots[slot] = id + 1;
    this.#slots[slot + 1] = this.firsts[id]!;
    this.#slots[slot + 2] = this.seconds[id]!;
  }

  #grow(): void {
    this.#slots = new Int32Array(2 * this.#slots.length);
    this.#mask = 2 * this.#mask + 1;
    for (let id = 0; id < this.size; id++) this.#place(id);
  }
}

/** Combines a hash with one more value. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  const stirred = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return stirred ^ (stirred >>> 13);
}
