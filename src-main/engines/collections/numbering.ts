import { withRoom } from './arrays.ts';

const SLOT = 4;

/**
 * String interning: gives each distinct string a number, from 0 in order of first appearance. Unlike a `Map`, it
 * finds a stretch of a text without cutting it out, and keeps its keys' letters together in memory.
 */
export class Numbering {
  readonly keys: string[] = [];
  /**
   * A hash table with linear probing. A slot holds a key's hash, its number plus one, its letters' start, and its
   * length.
   */
  #slots = new Int32Array(SLOT << 8);
  #letters = new Uint16Array(1 << 10);
  #letterCount = 0;

  add(text: string, start = 0, end = text.length): number {
    const hash = hashOf(text, start, end);
    const slot = this.#slotOf(text, start, end, hash);
    return this.#slots[slot + 1] === 0
      ? this.#insert(text, start, end, hash, slot)
      : this.#slots[slot + 1]! - 1;
  }

  find(key: string): number | undefined {
    const found = this.#slots[this.#slotOf(key, 0, key.length, hashOf(key)) + 1]!;
    return found === 0 ? undefined : found - 1;
  }

  #slotOf(text: string, start: number, end: number, hash: number): number {
    const slots = this.#slots;
    const letters = this.#letters;
    for (let probe = hash; ; probe++) {
      const slot = (probe * SLOT) & (slots.length - 1);
      if (slots[slot + 1] === 0) return slot;
      if (slots[slot] !== hash || slots[slot + 3] !== end - start) continue;
      let at = start;
      const shift = slots[slot + 2]! - start;
      while (at < end && letters[shift + at] === text.charCodeAt(at)) at++;
      if (at === end) return slot;
    }
  }

  #insert(text: string, start: number, end: number, hash: number, slot: number): number {
    this.#letters = withRoom(this.#letters, this.#letterCount + end - start);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.keys.push(text.slice(start, end));
    this.#slots[slot + 2] = this.#letterCount;
    this.#slots[slot + 3] = end - start;
    for (let at = start; at < end; at++) this.#letters[this.#letterCount++] = text.charCodeAt(at);
    if (this.keys.length * SLOT * 1.5 > this.#slots.length) this.#grow();
    return this.keys.length - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from]! * SLOT) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & (slots.length - 1);
      for (let field = 0; field < SLOT; field++) slots[slot + field] = old[from + field]!;
    }
  }
}

/** A hash of a stretch of a text, carried on from that of what precedes it. It has 28 bits, and so is never boxed. */
export function hashOf(text: string, start = 0, end = text.length, hash = 0): number {
  for (let at = start; at < end; at++) hash = extendHash(hash, text.charCodeAt(at));
  return hash;
}

export function extendHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x9e3779b1) >>> 4;
}
