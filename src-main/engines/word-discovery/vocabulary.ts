import { vietnameseSyllable } from '../text/vietnamese.ts';
import { wordKey } from './key.ts';
import type { Steering, WordModel } from './model.ts';

/** For each link of an accepted word: more than any segmentation of the same syllables can gain. */
export const CERTAIN = 1000;

/** What a dictionary adds to the log odds of its words, and the least that it leaves them with. */
const LISTED = 2;
const LEAST_LISTED = { few: 4, all: -3 };
/** What a complete dictionary takes from the words that it lacks. */
const UNLISTED = { pair: 5, long: 2 };

/** How many of the model's commonest words show how complete a dictionary is. */
const SAMPLE = 2000;
/** A dictionary of the whole language has at least this share of them. */
const FULL_COVER = 0.75;

/** The model's words and the user's, looked up by key. */
export class Vocabulary {
  readonly #model: WordModel;
  readonly #odds: Map<string, number>;
  readonly #syllables: Map<string, number>;
  readonly #proper: Set<string>;
  readonly #names: Set<string>;
  readonly #listed: Set<string>;
  readonly #accepted: Set<string>;
  readonly #rejected: Set<string>;
  /** The first two or more syllables of longer words. */
  readonly #beginnings = new Set<string>();
  /** From 0 for a few words to 1 for a dictionary of the whole language, where a word's absence is evidence. */
  readonly #completeness: number;

  constructor(model: WordModel, { dictionary = [], accepted = [], rejected = [] }: Steering) {
    const keysOf = (words: Iterable<string>): Set<string> => new Set(Array.from(words, wordKey));
    this.#model = model;
    this.#odds = new Map(model.keys.map((key, k) => [key, model.odds[k]!]));
    this.#syllables = new Map(model.syllables.map((key, k) => [key, k]));
    this.#proper = new Set(model.proper);
    this.#names = new Set(model.names);
    this.#listed = keysOf(dictionary);
    this.#accepted = keysOf(accepted);
    this.#rejected = keysOf(rejected);
    for (const keys of [model.keys, model.names, this.#listed, this.#accepted])
      for (const key of keys) this.#addBeginnings(key);
    const sure = model.keys.slice(0, SAMPLE).filter((_, k) => model.odds[k]! > 0);
    const covered = sure.filter((key) => this.#listed.has(key)).length / Math.max(sure.length, 1);
    // A short list may hold every word of a tiny corpus and still be far from complete.
    this.#completeness = Math.min(1, (covered / FULL_COVER) ** 2, this.#listed.size / (10 * SAMPLE));
  }

  isBeginning(key: string): boolean {
    return this.#beginnings.has(key);
  }

  isAccepted(key: string): boolean {
    return this.#accepted.has(key);
  }

  isRejected(key: string): boolean {
    return this.#rejected.has(key);
  }

  isListed(key: string): boolean {
    return this.#listed.has(key);
  }

  /** Whether a key is in a short list, which overrules a capital inside the word. */
  isInShortList(key: string): boolean {
    return this.#completeness < 0.5 && this.#listed.has(key);
  }

  isName(key: string): boolean {
    return this.#names.has(key);
  }

  /** Whether a syllable is mostly written in lower case. */
  isEveryday(syllable: string): boolean {
    return this.#syllables.has(syllable) && !this.#proper.has(syllable);
  }

  isPossible(syllable: string): boolean {
    return !this.#model.isVietnamese || this.#syllables.has(syllable) || !!vietnameseSyllable(syllable);
  }

  /** The log odds that syllables with this key are one common word, or -Infinity. */
  odds(key: string, syllables: readonly string[]): number {
    const modelOdds =
      this.#odds.get(key) ??
      (syllables.length === 2 ? this.#unseen(syllables[0]!, syllables[1]!) : -Infinity);
    if (!this.#listed.has(key))
      return modelOdds - (syllables.length > 2 ? UNLISTED.long : UNLISTED.pair) * this.#completeness;
    // A whole dictionary has set phrases, and rare words that look like common pairs. A short list is meant to be followed.
    if (syllables.length > 2)
      return this.#bestOfParts(syllables) + LISTED * (modelOdds > -Infinity ? 1 : 1 - this.#completeness);
    return Math.max(
      modelOdds + LISTED,
      LEAST_LISTED.few + (LEAST_LISTED.all - LEAST_LISTED.few) * this.#completeness,
    );
  }

  #unseen(first: string, second: string): number {
    if (!this.isPossible(first) || !this.isPossible(second)) return -Infinity;
    const { leading, trailing, stranger } = this.#model;
    const value = (values: readonly number[], syllable: string): number => {
      const id = this.#syllables.get(syllable);
      return id === undefined ? stranger : values[id]!;
    };
    return value(leading, first) + value(trailing, second);
  }

  /** The odds of the best segmentation of the syllables as shorter words. */
  #bestOfParts(syllables: readonly string[]): number {
    const best = [0, 0];
    for (let end = 2; end <= syllables.length; end++) {
      best[end] = best[end - 1]!;
      for (let start = Math.max(end - 4, end === syllables.length ? 1 : 0); start < end - 1; start++) {
        const part = syllables.slice(start, end);
        best[end] = Math.max(best[end]!, best[start]! + this.odds(part.join(' '), part));
      }
    }
    return best.at(-1)!;
  }

  #addBeginnings(key: string): void {
    for (let end = key.indexOf(' ', key.indexOf(' ') + 1); end > 0; end = key.indexOf(' ', end + 1))
      this.#beginnings.add(key.slice(0, end));
  }
}
