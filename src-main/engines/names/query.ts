import type { Comparison, Filter } from './comparison.ts';
import { hasHyphen } from './components.ts';
import type { ComponentPair, MatchedPart, SearchOptions } from './model.ts';
import type { Ranking } from './ranking.ts';
import { QueryReading } from './query-reading.ts';
import type { Records } from './records.ts';

/** A query against a list. Where it or a name has a hyphen, the closer of two readings counts: whole, or divided. */
export class Query {
  readonly #records: Records;
  readonly #whole: QueryReading;
  readonly #split: QueryReading | undefined;
  readonly #isHyphenated: boolean;

  constructor(records: Records, comparison: Comparison, text: string, options: SearchOptions) {
    const { required, splitHyphens = true } = options;
    this.#records = records;
    this.#whole = new QueryReading(records, comparison, text, false, required);
    this.#split = splitHyphens ? new QueryReading(records, comparison, text, true, required) : undefined;
    this.#isHyphenated = hasHyphen(text);
  }

  /** Adds the names that match, among those whose ids are wanted. */
  rank(ranking: Ranking, isWanted?: Filter['name']): void {
    const terms = this.#whole.rarestTerms();
    const all = this.#split && this.#isHyphenated ? [...terms, ...this.#split.rarestTerms()] : terms;
    this.#records.eachNameWith(all, (slot) => {
      if (isWanted && !isWanted(this.#records.id(slot), this.#records.length(slot, false))) return;
      const reading = this.#readingOf(slot);
      const distance = reading.distance(slot);
      if (distance < Infinity) ranking.add(slot, distance, reading.length(slot));
    });
  }

  /** For a name that matches. */
  pairs(slot: number): ComponentPair[] {
    return this.#readingOf(slot).pairs(slot);
  }

  parts(slot: number): MatchedPart[] {
    return this.#readingOf(slot).parts(slot);
  }

  #readingOf(slot: number): QueryReading {
    const split = this.#split;
    const differs = split && (this.#isHyphenated || this.#records.isHyphenated(slot));
    return differs && split.distance(slot) < this.#whole.distance(slot) ? split : this.#whole;
  }
}
