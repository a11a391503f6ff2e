import type { Comparison } from './comparison.ts';
import { componentsOf, keyOf, type Component } from './components.ts';
import { explain } from './explain.ts';
import type { MatchedPart } from './model.ts';
import { cheapestPairing, UNPAIRED, type Costs } from './pairing.ts';
import type { Records } from './records.ts';

/** A query read in one way, whole or divided at hyphens, and compared with names that are read in the same way. */
export class QueryReading {
  readonly #records: Records;
  readonly #comparison: Comparison;
  readonly #isSplit: boolean;
  readonly #components: Component[];
  /** For each component, the terms that match it and their distances. */
  readonly #near: Map<number, number>[];
  readonly #required: number;
  readonly #penalty: number;

  constructor(records: Records, comparison: Comparison, text: string, isSplit: boolean, required = Infinity) {
    this.#records = records;
    this.#comparison = comparison;
    this.#isSplit = isSplit;
    this.#components = componentsOf(text, isSplit);
    const keys = this.#components.map((component) => keyOf(component.text));
    this.#near = keys.map((key) => comparison.near(key));
    this.#required = Math.max(1, Math.min(required, keys.length));
    this.#penalty = comparison.penalty(keys);
  }

  /** A name that matches q of n components matches one of any n − q + 1, so only the rarest are followed up. */
  rarestTerms(): Map<number, number>[] {
    const count = this.#near.length - this.#required + 1;
    return count < this.#near.length ? this.#records.rarest(this.#near, count) : this.#near;
  }

  /** `Infinity` if the name does not match. */
  distance(slot: number): number {
    const length = this.length(slot);
    let sum = 0;
    let matched = 0;
    let taken = 0;
    let isContested = false;
    for (const terms of this.#near) {
      let least = Infinity;
      let best = 0;
      for (let place = 0; place < length; place++) {
        const distance = terms.get(this.#records.term(slot, this.#isSplit, place)) ?? Infinity;
        if (distance >= least) continue;
        least = distance;
        best = place;
      }
      sum += least === Infinity ? this.#penalty : least;
      if (least === Infinity) continue;
      matched++;
      // Places 32 apart share a bit, which only costs a needless full pairing.
      isContested ||= (taken & (1 << best)) !== 0 || least > this.#penalty;
      taken |= 1 << best;
    }
    if (matched < this.#required) return Infinity;
    if (!isContested) return sum;
    const costs = this.#costs(slot);
    const pairs = cheapestPairing(costs, this.#required, this.#penalty);
    return pairs?.reduce((total, place, row) => total + (costs[row]![place] ?? this.#penalty), 0) ?? Infinity;
  }

  /** How many components the name has in this reading. */
  length(slot: number): number {
    return this.#records.length(slot, this.#isSplit);
  }

  /** For a name that matches. */
  pairs(slot: number): { query: Component; name: Component; distance: number }[] {
    const theirs = componentsOf(this.#records.name(slot), this.#isSplit);
    const costs = this.#costs(slot);
    return cheapestPairing(costs, this.#required, this.#penalty)!.flatMap((place, row) =>
      place === UNPAIRED
        ? []
        : { query: this.#components[row]!, name: theirs[place]!, distance: costs[row]![place]! },
    );
  }

  parts(slot: number): MatchedPart[] {
    return this.pairs(slot).map(({ query, name, distance }) =>
      explain(this.#comparison.reason(keyOf(query.text), keyOf(name.text)), query, name, distance),
    );
  }

  #costs(slot: number): Costs {
    const terms = Array.from({ length: this.length(slot) }, (_, place) =>
      this.#records.term(slot, this.#isSplit, place),
    );
    return this.#near.map((near) => terms.map((term) => near.get(term) ?? Infinity));
  }
}
