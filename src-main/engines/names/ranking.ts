import { withRoom } from '../collections/arrays.ts';

const SLOTS = 2 ** 30;
const LENGTHS = 64;

/**
 * Puts hits in order: the closest first, then those with fewer components, then as they were added. Each is packed
 * into one number, since a short name has thousands of hits and sorting them as objects takes longer than finding them.
 */
export class Ranking {
  #keys = new Float64Array(256);
  #count = 0;

  clear(): void {
    this.#count = 0;
  }

  add(slot: number, distance: number, length: number): void {
    this.#keys = withRoom(this.#keys, this.#count + 1);
    this.#keys[this.#count++] = (distance * LENGTHS + Math.min(length, LENGTHS - 1)) * SLOTS + slot;
  }

  best<Hit>(limit: number, hitOf: (slot: number, distance: number) => Hit): Hit[] {
    const keys = this.#keys.subarray(0, this.#count).sort();
    const hits: Hit[] = [];
    for (let at = 0; at < keys.length && at < limit; at++) {
      const rank = Math.floor(keys[at]! / SLOTS);
      hits.push(hitOf((keys[at]! - rank * SLOTS) | 0, (rank / LENGTHS) | 0));
    }
    return hits;
  }
}
