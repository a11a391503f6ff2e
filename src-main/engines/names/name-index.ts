import { ByScript } from './by-script.ts';
import { bySound } from './by-sound.ts';
import type { Comparison, Filter } from './comparison.ts';
import { keyOf } from './components.ts';
import { Vocabulary } from './lk/vocabulary.ts';
import type { IndexOptions, NameHit, NameMatch, SearchOptions } from './model.ts';
import { Query } from './query.ts';
import { Ranking } from './ranking.ts';
import { Records } from './records.ts';
import { NAME_DEFAULTS, type PhoneticCode } from './settings.ts';

/** A list of names to search. What a kind of search needs is built at its first use, and then kept up to date. */
export class NameIndex {
  readonly #terms: Vocabulary;
  readonly #records: Records;
  readonly #byScript: ByScript;
  readonly #bySound = new Map<PhoneticCode, Comparison>();
  readonly #ranking = new Ranking();

  constructor({ l = NAME_DEFAULTS.l, k = NAME_DEFAULTS.k }: IndexOptions = {}) {
    this.#terms = new Vocabulary({ l, k });
    this.#records = new Records(this.#terms);
    this.#byScript = new ByScript(this.#terms);
  }

  /** An id is a whole number of 32 bits. A name with the same id is replaced. */
  add(id: number, name: string): void {
    this.#records.add(id, name);
  }

  remove(id: number): void {
    this.#records.remove(id);
  }

  /** The names in the order in which they were added. */
  *names(): Generator<{ id: number; name: string }> {
    for (const slot of this.#records.slots())
      yield { id: this.#records.id(slot), name: this.#records.name(slot) };
  }

  /** The closest first; of those equally close, the ones with fewer components, then as they were added. */
  find(query: string, options: SearchOptions): NameMatch[] {
    this.#run(query, options);
    const records = this.#records;
    return this.#ranking.best(options.limit ?? Infinity, (slot, distance) => ({
      id: records.id(slot),
      name: records.name(slot),
      distance,
    }));
  }

  /** The same names as `find` returns, each with why it matched. */
  search(query: string, options: SearchOptions): NameHit[] {
    return [...this.hits(query, options)];
  }

  /** The same hits as `search` returns, as far as they pass the filter, each explained only when it is reached. */
  *hits(text: string, options: SearchOptions, filter?: Filter): Generator<NameHit> {
    const query = this.#run(text, options, filter);
    const records = this.#records;
    for (const [slot, distance] of this.#ranking.best(options.limit ?? Infinity, (...hit) => hit)) {
      yield { id: records.id(slot), name: records.name(slot), distance, parts: query.parts(slot) };
    }
  }

  /** Leaves the hits in the ranking. */
  #run(text: string, options: SearchOptions, filter?: Filter): Query {
    const comparison = forOneSearch(this.#comparison(options, filter), this.#terms, filter);
    const query = new Query(this.#records, comparison, text, options);
    this.#ranking.clear();
    query.rank(this.#ranking, filter?.name);
    return query;
  }

  #comparison(
    { by, distance, variants, code = NAME_DEFAULTS.code }: SearchOptions,
    filter?: Filter,
  ): Comparison {
    if (by === 'spelling') return bySpelling(this.#terms, distance, filter);
    if (by === 'script') return this.#byScript.comparison(distance, variants);
    if (!this.#bySound.has(code)) this.#bySound.set(code, bySound(this.#terms, code));
    return this.#bySound.get(code)!;
  }
}

/** Applies the filter, and caches the terms: the two readings of a query have most of their components in common. */
function forOneSearch(comparison: Comparison, terms: Vocabulary, filter?: Filter): Comparison {
  const known = new Map<string, Map<number, number>>();
  return {
    ...comparison,
    near(component) {
      if (known.has(component)) return known.get(component)!;
      const near = comparison.near(component);
      known.set(component, near);
      if (!filter) return near;
      for (const [term, distance] of near) {
        if (!filter.pair(distance, Math.max(component.length, terms.length(term)))) near.delete(term);
      }
      return near;
    },
  };
}

function bySpelling(terms: Vocabulary, limit: number, filter?: Filter): Comparison {
  return {
    near(component) {
      const found = new Map<number, number>();
      let reach = limit;
      // Short components have the most neighbours, and it is theirs that a filter refuses.
      while (reach > 0 && filter && !filter.pair(reach, component.length + reach)) reach--;
      terms.near(component, reach, (term, distance) => found.set(term, distance));
      return found;
    },
    penalty: () => limit + 1,
    reason: () => ({ normalise: keyOf }),
  };
}
