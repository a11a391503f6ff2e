import type { Correction, Speller } from '../spelling/index.ts';
import { fold } from '../text/fold.ts';
import { isRight } from './scanning.ts';

export interface ProjectWords {
  readonly listed: readonly string[];
  readonly ignored: readonly string[];
  /** Left out, the last ones stay. */
  readonly counts?: readonly (readonly [word: string, count: number])[] | undefined;
}

/** One for each digit key. */
export const CORRECTIONS = 9;
/** For more changes to the list than this, judging every word again is quicker than finding those concerned. */
const FEW_CHANGES = 20;

const lettersOf = (word: string): string =>
  fold(word).normalize('NFD').replace(/\P{L}/gu, '').replaceAll('ı', 'i').replaceAll('ß', 'ss');

/** A dictionary with a project's words. Listing one more does not make it judge a whole text's words again. */
export class ProjectSpeller {
  speller: Speller;
  readonly dictionary: Speller;
  readonly #right = new Map<string, boolean>();
  readonly #corrections = new Map<string, Correction[]>();
  readonly #verdicts = new Map<string, { letters: string; isAccepted: boolean }>();
  #listed: ReadonlySet<string> = new Set();
  #ignored: ReadonlySet<string> = new Set();
  #counts: ReadonlyMap<string, number> = new Map();

  constructor(dictionary: Speller) {
    this.speller = this.dictionary = dictionary;
  }

  update({ listed, ignored, counts }: ProjectWords): void {
    const changed = Array.from(this.#listed.symmetricDifference(new Set(listed)), lettersOf);
    if (changed.length > FEW_CHANGES) this.#verdicts.clear();
    // A listed word decides only on itself and on the hyphenated words that hold it.
    for (const [word, { letters }] of changed.length > 0 ? this.#verdicts : [])
      if (changed.some((other) => letters.includes(other))) this.#verdicts.delete(word);
    this.#listed = new Set(listed);
    this.#ignored = new Set(ignored.map((word) => this.dictionary.casing.lower(word)));
    if (counts) this.#counts = new Map(counts);
    if (!counts && changed.length === 0) return;
    this.speller = this.dictionary.personalised({ words: listed, counts: this.#counts });
    this.#corrections.clear();
  }

  correct(word: string): Correction[] {
    if (!this.#corrections.has(word)) this.#corrections.set(word, this.speller.correct(word, CORRECTIONS));
    return this.#corrections.get(word)!;
  }

  /** By the dictionary alone. */
  readonly isRight = (word: string): boolean => {
    if (!this.#right.has(word)) this.#right.set(word, isRight(this.dictionary, word));
    return this.#right.get(word)!;
  };

  readonly isKnown = (word: string): boolean => {
    let verdict = this.#verdicts.get(word);
    if (!verdict)
      this.#verdicts.set(
        word,
        (verdict = {
          letters: lettersOf(word),
          isAccepted: this.#listed.has(word) || isRight(this.speller, word),
        }),
      );
    return verdict.isAccepted || this.#ignored.has(this.dictionary.casing.lower(word));
  };
}
