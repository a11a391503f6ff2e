import type { Affix, Derivation, HunspellDictionary, Stem } from '../../morphology/index.ts';
import type { Casing } from '../checking/capitals.ts';
import type { WordForm } from '../checking/checker.ts';
import type { TypoModel } from '../../languages/typo-model.ts';
import { Roots } from './roots.ts';

/** How many of the commonest words are taken apart, to learn the frequencies of stems, affixes and letters. */
const STUDIED_WORDS = 10_000;
/** A word this frequent, in a million, costs nothing. Typos are hardly likelier in still commoner ones. */
const COMMONEST = 3000;
/** The frequency of an elided form as a share of its rarest part's, and what a compound keeps for each part after two. */
const JOINED_SHARE = 0.1;
const TRIGRAM_BITS = 16;

const plain = (word: string): string => word.replaceAll('ё', 'е');

/** The unigram language model. A frequency list gives the commonest words, and the others are estimated from their parts. */
export class Usage {
  readonly #typoModel: TypoModel;
  readonly #casing: Casing;
  readonly #roots: Roots | undefined;
  readonly #words: ReadonlyMap<string, number>;
  readonly #stems = new Map<Stem, number>();
  readonly #affixes = new Map<string, number>();
  /** How many of the studied words have each run of three letters, and each of two, by a hash. */
  readonly #trigrams = new Int32Array(1 << TRIGRAM_BITS);
  readonly #bigrams = new Int32Array(1 << TRIGRAM_BITS);

  constructor(
    words: ReadonlyMap<string, number>,
    dictionary: HunspellDictionary,
    typoModel: TypoModel,
    casing: Casing,
  ) {
    this.#casing = casing;
    this.#words = words;
    this.#typoModel = typoModel;
    this.#roots = typoModel.weights.relatives ? new Roots(dictionary.stems, typoModel.ending) : undefined;
    for (const [word, frequency] of words.entries().take(STUDIED_WORDS)) {
      const derivations = dictionary.analyse(word);
      for (const { stem, suffixes } of derivations.length > 0
        ? derivations
        : dictionary.analyse(casing.withFirstCapital(word))) {
        this.#stems.set(stem, (this.#stems.get(stem) ?? 0) + frequency / (derivations.length || 1));
        if (suffixes[0])
          this.#affixes.set(keyOf(suffixes[0]), (this.#affixes.get(keyOf(suffixes[0])) ?? 0) + 1);
      }
      if (!typoModel.weights.rareLetters) continue;
      eachTrigram(word, (two, three) => {
        this.#bigrams[two]!++;
        this.#trigrams[three]!++;
      });
    }
  }

  commonest(count: number): string[] {
    return [...this.#words.keys().take(count)];
  }

  /** The commonest words, and their dictionary forms. */
  get commonWords(): string[] {
    const stems = this.#stems.keys().map(({ text }) => this.#casing.lower(text));
    return [...this.commonest(STUDIED_WORDS), ...stems];
  }

  get hasList(): boolean {
    return this.#words.size > 0;
  }

  /** In a million, as the list has it. */
  frequency(lower: string): number {
    const listed =
      this.#words.get(lower) ?? (lower.includes('ё') ? this.#words.get(plain(lower)) : undefined);
    if (listed !== undefined || !lower.includes("'")) return listed ?? 0;
    return JOINED_SHARE * Math.min(...lower.split("'").map((part) => this.#words.get(part) ?? 0));
  }

  /** What it costs to suppose that this word was meant. `own` is its frequency in the project. */
  rarity(lower: string, { derivations, isCompound }: WordForm, own: number): number {
    const { weights, notNoun } = this.#typoModel;
    const listed = this.frequency(lower) + own;
    const byWay = derivations.map((derivation) => this.#unlisted(derivation));
    const guessed = isCompound
      ? Math.min(...byWay) * JOINED_SHARE ** (byWay.length - 2)
      : Math.max(0, ...byWay);
    const frequency = Math.min(
      COMMONEST,
      listed + guessed * Math.exp(-weights.rareLetters * this.#surprise(lower)),
    );
    const isInflected =
      derivations.length > 0 && derivations.every(({ prefix, suffixes }) => prefix ?? suffixes[0]);
    const isNoun =
      notNoun && !notNoun.test(lower) && derivations.some(({ stem }) => stem.flags && stem.text === lower);
    const relatives = derivations[0] && this.#roots?.relatives(derivations[0].stem.text);
    return (
      (lower.length <= 2 ? weights.short : 0) -
      (isNoun ? weights.noun : 0) -
      weights.relatives * Math.log(relatives || 1) +
      weights.rarity * Math.log(COMMONEST / frequency) +
      (isInflected ? weights.inflected : 0) +
      weights.length * lower.length +
      (lower.endsWith("'s") ? weights.possessive : 0)
    );
  }

  #unlisted({ stem, suffixes: [suffix] }: Derivation): number {
    const { unlisted, family, rareAffix, invariable } = this.#typoModel.weights;
    const ofStem = this.#stems.get(stem) ?? this.frequency(this.#casing.lower(stem.text));
    const share = suffix
      ? Math.min(1, ((this.#affixes.get(keyOf(suffix)) ?? 0) + 0.5) / 500) ** rareAffix
      : 1;
    return (Math.exp(unlisted - (stem.flags ? 0 : invariable)) + Math.exp(family) * ofStem) * share;
  }

  /** How much less likely each letter is after the two before it than is usual, as a mean logarithm. */
  #surprise(lower: string): number {
    if (!this.hasList || !this.#typoModel.weights.rareLetters) return 0;
    let sum = 0;
    eachTrigram(plain(lower), (two, three) => {
      sum += Math.log((this.#bigrams[two]! + 10) / (this.#trigrams[three]! + 0.3));
    });
    return sum / (lower.length + 1) - 2;
  }
}

function keyOf({ flag, append }: Affix): string {
  return flag + append;
}

/** The hashes of each run of three letters and of its first two. The word's ends count as letters. */
function eachTrigram(word: string, visit: (two: number, three: number) => void): void {
  for (let at = 0, first = 0, second = 0; at <= word.length; at++) {
    const third = at < word.length ? word.charCodeAt(at) : 0;
    const two = Math.imul((first << 16) | second, 0x9e3779b1);
    visit(two >>> (32 - TRIGRAM_BITS), Math.imul(two ^ third, 0x85ebca6b) >>> (32 - TRIGRAM_BITS));
    first = second;
    second = third;
  }
}
