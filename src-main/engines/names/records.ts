import { hasHyphen, keyOf, piecesOf, wordsOf } from './components.ts';
import { IntList } from './int-list.ts';
import type { Words } from './lk/words.ts';
import { prefetch } from './prefetch.ts';

const NONE = -1;

// A record is a header and then its uses of terms: its whole components and, if it has a hyphen, all its components
// again as divided at hyphens. A search jumps from record to record, so each is kept within a cache line or two.
const ID = 0;
/** The name's place in `names`, or `NONE` once it is removed. */
const NAME = 1;
/** The last walk that reported the record. */
const WALK = 2;
const WHOLE_COUNT = 3;
const SPLIT_COUNT = 4;
const HEADER_SIZE = 5;

const TERM = 0;
const SLOT = 1;
/** The uses of one term are chained, newest first. */
const EARLIER_USE = 2;
const USE_SIZE = 3;

/** The names of a list and the terms (distinct components) that they use. A slot is where a record starts. */
export class Records {
  readonly #terms: Words;
  readonly #names: string[] = [];
  readonly #cells = new IntList();
  readonly #lastUse = new IntList();
  readonly #useCount = new IntList();
  /** The slot of each id. A list that only grows, by rising ids, never needs it. */
  #slots: Map<number, number> | undefined;
  #highestId = -Infinity;
  #walk = 0;

  constructor(terms: Words) {
    this.#terms = terms;
  }

  /** `components` stand in for those that the name would be divided into. */
  add(id: number, name: string, components?: readonly string[]): void {
    this.remove(id);
    const slot = this.#cells.length;
    this.#slots?.set(id, slot);
    this.#highestId = Math.max(this.#highestId, id);
    const words = components ?? wordsOf(name);
    const pieces = !components && hasHyphen(name) ? words.flatMap(piecesOf) : [];
    for (const cell of [id, this.#names.push(name) - 1, 0, words.length, pieces.length])
      this.#cells.push(cell);
    for (const word of words) this.#use(word, slot);
    for (const piece of pieces) this.#use(piece, slot);
  }

  remove(id: number): void {
    if (id > this.#highestId) return;
    this.#slots ??= new Map(this.slots().map((slot) => [this.id(slot), slot]));
    const slot = this.#slots.get(id);
    if (slot === undefined) return;
    this.#slots.delete(id);
    const cells = this.#cells.values;
    this.#names[cells[slot + NAME]!] = '';
    cells[slot + NAME] = NONE;
    for (let use = slot + HEADER_SIZE; use < this.#end(slot); use += USE_SIZE) {
      this.#useCount.values[cells[use + TERM]!]!--;
    }
  }

  *slots(): Generator<number> {
    for (let slot = 0; slot < this.#cells.length; slot = this.#end(slot)) {
      if (this.#cells.values[slot + NAME] !== NONE) yield slot;
    }
  }

  id(slot: number): number {
    return this.#cells.values[slot + ID]!;
  }

  name(slot: number): string {
    return this.#names[this.#cells.values[slot + NAME]!]!;
  }

  isHyphenated(slot: number): boolean {
    return this.#cells.values[slot + SPLIT_COUNT]! > 0;
  }

  /** How many components the name has, read whole or divided at hyphens. */
  length(slot: number, isSplit: boolean): number {
    return this.#cells.values[slot + (isSplit && this.isHyphenated(slot) ? SPLIT_COUNT : WHOLE_COUNT)]!;
  }

  term(slot: number, isSplit: boolean, place: number): number {
    const skipped = isSplit && this.isHyphenated(slot) ? this.length(slot, false) : 0;
    return this.#cells.values[slot + HEADER_SIZE + (skipped + place) * USE_SIZE + TERM]!;
  }

  useCount(term: number): number {
    return term < this.#useCount.length ? this.#useCount.values[term]! : 0;
  }

  /** The sets of terms that the fewest names use. */
  rarest<Terms extends ReadonlyMap<number, unknown>>(termSets: readonly Terms[], count: number): Terms[] {
    return termSets
      .map((terms) => {
        let uses = 0;
        for (const term of terms.keys()) uses += this.useCount(term);
        return { terms, uses };
      })
      .sort((one, other) => one.uses - other.uses)
      .slice(0, count)
      .map(({ terms }) => terms);
  }

  /** Reports each name that uses any of the terms, once. Uses by removed names leave the chains as they are met. */
  eachNameWith(termSets: readonly ReadonlyMap<number, unknown>[], onSlot: (slot: number) => void): void {
    this.#takeNewTerms();
    const cells = this.#cells.values;
    const lastUse = this.#lastUse.values;
    const walk = ++this.#walk;
    for (const terms of termSets) {
      for (const term of terms.keys()) prefetch(cells, Math.max(lastUse[term]! - HEADER_SIZE, 0));
      for (const term of terms.keys()) {
        let later = NONE;
        for (let use = lastUse[term]!; use !== NONE; use = cells[use + EARLIER_USE]!) {
          const slot = cells[use + SLOT]!;
          if (cells[slot + NAME] !== NONE) {
            if (cells[slot + WALK] !== walk) onSlot(slot);
            cells[slot + WALK] = walk;
            later = use;
          } else if (later === NONE) lastUse[term] = cells[use + EARLIER_USE]!;
          else cells[later + EARLIER_USE] = cells[use + EARLIER_USE]!;
        }
      }
    }
  }

  #end(slot: number): number {
    const cells = this.#cells.values;
    return slot + HEADER_SIZE + (cells[slot + WHOLE_COUNT]! + cells[slot + SPLIT_COUNT]!) * USE_SIZE;
  }

  /** Another set of records may share the terms, and add to them. */
  #takeNewTerms(): void {
    while (this.#lastUse.length < this.#terms.size) {
      this.#lastUse.push(NONE);
      this.#useCount.push(0);
    }
  }

  #use(word: string, slot: number): void {
    const term = this.#terms.add(keyOf(word));
    this.#takeNewTerms();
    const use = this.#cells.length;
    this.#cells.push(term);
    this.#cells.push(slot);
    this.#cells.push(this.#lastUse.values[term]!);
    this.#lastUse.values[term] = use;
    this.#useCount.values[term]!++;
  }
}
