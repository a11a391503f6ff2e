import { getOrAdd } from '../collections/maps.ts';
import { ByScript } from './by-script.ts';
import { bySound } from './by-sound.ts';
import type { Comparison, Filter } from './comparison.ts';
import { keyOf } from './components.ts';
import { Vocabulary } from './lk/vocabulary.ts';
import type { ComponentPair, IndexOptions, NameHit, NameMatch, SearchOptions } from './model.ts';
import { explainPerson, PeopleIndex } from './people/index.ts';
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
  #people: PeopleIndex | undefined;

  constructor({ l = NAME_DEFAULTS.l, k = NAME_DEFAULTS.k }: IndexOptions = {}) {
    this.#terms = new Vocabulary({ l, k });
    this.#records = new Records(this.#terms);
    this.#byScript = new ByScript(this.#terms);
  }

  /** An id is a whole number of 32 bits. A name with the same id is replaced. */
  add(id: number, name: string): void {
    this.#records.add(id, name);
    this.#people?.add(id, name);
  }

  remove(id: number): void {
    this.#records.remove(id);
    this.#people?.remove(id);
  }

  /** The names in the order in which they were added. */
  *names(): Generator<{ id: number; name: string }> {
    for (const slot of this.#records.slots())
      yield { id: this.#records.id(slot), name: this.#records.name(slot) };
  }

  /** The closest first; of those equally close, the ones with fewer components, then as they were added. */
  find(query: string, options: SearchOptions): NameMatch[] {
    if (options.by === 'people') return this.#asPeople().find(query, options).map(plainMatch);
    this.#run(query, options);
    return this.#ranking.best(options.limit ?? Infinity, (slot, distance) => this.#match(slot, distance));
  }

  /** The same names as `find` returns, each with why it matched. */
  search(text: string, options: SearchOptions): NameHit[] {
    if (options.by === 'people') {
      return this.#asPeople()
        .find(text, options)
        .map((match) => ({ ...plainMatch(match), parts: explainPerson(text, match, options) }));
    }
    const query = this.#run(text, options);
    return this.#ranking.best(options.limit ?? Infinity, (slot, distance) => ({
      ...this.#match(slot, distance),
      parts: query.parts(slot),
    }));
  }

  /** For one of the list's own names, the matches that pass the filter, each paired up only when it is reached. */
  *alike(
    text: string,
    options: SearchOptions,
    filter: Filter,
  ): Generator<NameMatch & { pairs: ComponentPair[] }> {
    const query = this.#run(text, options, filter);
    for (const [slot, distance] of this.#ranking.best(Infinity, (...hit) => hit))
      yield { ...this.#match(slot, distance), pairs: query.pairs(slot) };
  }

  /** For one of the list's own names, the name that passes the filter and is likeliest to be the same person's. */
  samePerson(text: string, options: SearchOptions, filter: Filter): NameMatch | undefined {
    return this.#asPeople().find(text, options, filter).map(plainMatch)[0];
  }

  #match(slot: number, distance: number): NameMatch {
    return { id: this.#records.id(slot), name: this.#records.name(slot), distance };
  }

  #asPeople(): PeopleIndex {
    if (!this.#people) {
      this.#people = new PeopleIndex(this.#terms.options);
      for (const { id, name } of this.names()) this.#people.add(id, name);
    }
    return this.#people;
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
    return getOrAdd(this.#bySound, code, () => bySound(this.#terms, code));
  }
}

const plainMatch = ({ id, name, distance }: NameMatch): NameMatch => ({ id, name, distance });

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
        if (distance * filter.lettersPerEdit > Math.max(component.length, terms.length(term)))
          near.delete(term);
      }
      return near;
    },
  };
}

function bySpelling(terms: Vocabulary, limit: number, filter?: Filter): Comparison {
  return {
    near(component) {
      const found = new Map<number, number>();
      const onTerm = (term: number, distance: number): void => void found.set(term, distance);
      if (filter) terms.alike(component, limit, filter.lettersPerEdit, onTerm);
      else terms.near(component, limit, onTerm);
      return found;
    },
    penalty: () => limit + 1,
    reason: () => ({ normalise: keyOf }),
  };
}
