import type { Automaton } from '../forms/automaton.ts';
import { wordTree } from '../forms/word-tree.ts';
import { plainSpelling } from '../words.ts';
import type { Casing } from './capitals.ts';

/** A user's own words. As in a dictionary, a word in lower case may take capitals, and a name keeps its own. */
export class PersonalList {
  readonly #byLower: Map<string, string[]>;
  readonly #casing: Casing;
  #inCapitals: Set<string> | undefined;
  #automaton: Automaton | undefined;

  constructor(words: Iterable<string>, casing: Casing) {
    this.#casing = casing;
    const spellings = Array.from(words, plainSpelling).filter(Boolean);
    this.#byLower = Map.groupBy(spellings, (word) => casing.lower(word));
  }

  get words(): string[] {
    return [...this.#byLower.values()].flat();
  }

  readonly has = (word: string): boolean => {
    if (this.#byLower.size === 0) return false;
    const casing = this.#casing;
    if (casing.capitalsOf(word) === 'all')
      return (this.#inCapitals ??= new Set(this.words.map((text) => casing.upper(text)))).has(
        casing.upper(word),
      );
    return this.spellings(casing.lower(word)).some(
      (text) => text === word || casing.withFirstCapital(text) === word,
    );
  };

  spellings(lower: string): readonly string[] {
    return this.#byLower.get(lower) ?? [];
  }

  /** The words in lower case, unless there are none. */
  get automaton(): Automaton | undefined {
    if (this.#byLower.size === 0) return undefined;
    return (this.#automaton ??= wordTree([...this.#byLower.keys()]));
  }
}
