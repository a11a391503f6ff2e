import { sharedStart } from '../collections/common-ends.ts';

const ORDER = 4;
const BITS = 18;
/** How many occurrences of a context it takes to trust it as much as the shorter one. */
const SMOOTHING = 6;
const LETTERS = 40;
/** An affix has at most this many letters, leaves a word of at least that many, and makes at least so many words. */
const LONGEST_AFFIX = 4;
const SHORTEST_BASE = 4;
const PRODUCTIVE = 8;
/** An ending alternates with another if this share of the words that have it take the other too. */
const ALTERNATING = 0.25;
const SAMPLE = 30;

const mixed = (hash: number, letter: number): number => Math.imul(hash ^ letter, 0x9e3779b1) ^ (hash >>> 15);
const cell = (hash: number): number => Math.imul(hash, 0x85ebca6b) >>> (32 - BITS);

/**
 * What a language's words look like, learned from a sample of right ones in lower case: an interpolated character
 * 4-gram model, and the prefixes, suffixes and endings that they use.
 */
export class WordShapes {
  readonly #words: ReadonlySet<string>;
  readonly #accepts: (word: string) => boolean;
  /** By a hash: how often each run of letters occurs, and how often each context does. */
  readonly #runs = new Int32Array(1 << BITS);
  readonly #contexts = new Int32Array(1 << BITS);
  /** By `un-` or `-ness`, how many of the words are another of them with that affix. */
  readonly #affixes = new Map<string, number>();
  readonly #alternations = new Map<string, boolean>();
  readonly #byLastLetter: Map<string, string[]>;

  constructor(words: ReadonlySet<string>, accepts: (word: string) => boolean) {
    this.#words = words;
    this.#accepts = accepts;
    this.#byLastLetter = Map.groupBy(words, (word) => word.slice(-1));
    for (const word of words) {
      eachRun(word, (context, run) => {
        this.#contexts[context]!++;
        this.#runs[run]!++;
      });
      eachAffix(word, (affix, base) => {
        if (words.has(base)) this.#affixes.set(affix, (this.#affixes.get(affix) ?? 0) + 1);
      });
    }
  }

  /** The negative logarithm of the probability that a new word is spelt so. */
  surprise(word: string): number {
    let [sum, probability] = [0, 1 / LETTERS];
    // A word of the sample is judged by the others.
    const own = Number(this.#words.has(word));
    eachRun(word, (context, run, length) => {
      probability =
        (this.#runs[run]! - own + SMOOTHING * probability) / (this.#contexts[context]! - own + SMOOTHING);
      if (length < ORDER) return;
      sum -= Math.log(probability);
      probability = 1 / LETTERS;
    });
    return sum;
  }

  /** Whether the word is a right one with a common prefix, and with a common suffix. */
  affixesOf(word: string): { hasPrefix: boolean; hasSuffix: boolean } {
    const found = { hasPrefix: false, hasSuffix: false };
    eachAffix(word, (affix, base) => {
      if (
        affix.length > 2 - Number(affix[0] === '-') &&
        (this.#affixes.get(affix) ?? 0) >= PRODUCTIVE &&
        this.#accepts(base)
      )
        found[affix[0] === '-' ? 'hasSuffix' : 'hasPrefix'] = true;
    });
    return found;
  }

  /** Whether two words differ as the forms of other words do: `Левина` and `Левину`, like `стола` and `столу`. */
  areForms(word: string, known: string): boolean {
    const stem = sharedStart(word, known) - 1;
    const [ending, knownEnding] = [word.slice(stem), known.slice(stem)];
    if (stem < 2 || Math.max(ending.length, knownEnding.length) > LONGEST_AFFIX) return false;
    const key = `${ending} ${knownEnding}`;
    if (!this.#alternations.has(key)) {
      const others = (this.#byLastLetter.get(known.slice(-1)) ?? [])
        .values()
        .filter((other) => other.length > knownEnding.length + 1 && other.endsWith(knownEnding))
        .take(SAMPLE)
        .toArray();
      const alike = others.filter((other) => this.#accepts(other.slice(0, -knownEnding.length) + ending));
      this.#alternations.set(key, alike.length >= Math.max(2, others.length * ALTERNATING));
    }
    return this.#alternations.get(key)!;
  }
}

/** For each letter and for the word's end, the runs that end there, shortest first. */
function eachRun(word: string, visit: (context: number, run: number, length: number) => void): void {
  for (let at = 0; at <= word.length; at++) {
    const letter = word.charCodeAt(at) || 1;
    for (let length = 1, context = 7; length <= ORDER; length++) {
      visit(cell(context), cell(mixed(~context, letter)), length);
      context = mixed(context, word.charCodeAt(at - length) || 2);
    }
  }
}

function eachAffix(word: string, visit: (affix: string, base: string) => void): void {
  for (let length = 1; length <= LONGEST_AFFIX && word.length - length >= SHORTEST_BASE; length++) {
    visit(`${word.slice(0, length)}-`, word.slice(length));
    visit(`-${word.slice(-length)}`, word.slice(0, -length));
  }
}
