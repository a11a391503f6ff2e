import type { Casing } from '../spelling/index.ts';
import { literally } from '../text/literally.ts';
import type { Occurrence } from './model.ts';
import { wordsToProofread } from './scanning.ts';

export interface TextChange {
  /** The ids of all the sentences, in their order. */
  readonly order: readonly number[];
  /** Those that are new or rewritten. */
  readonly written: readonly (readonly [sentence: number, text: string])[];
}

const wordsOf = (text: string): string[] =>
  wordsToProofread(text).map(({ start, end }) => text.slice(start, end));

/** An inverted index of a text's words, kept up to date a sentence at a time. */
export class CheckedText {
  readonly #sentences = new Map<number, string>();
  /** For each word as it is written, a sentence id for every occurrence. */
  readonly #words = new Map<string, number[]>();
  #places = new Map<number, number>();

  get spellings(): MapIterator<string> {
    return this.#words.keys();
  }

  count(spelling: string): number {
    return this.#words.get(spelling)?.length ?? 0;
  }

  /** How often the text has each word, in lower case. */
  counts(casing: Casing): Map<string, number> {
    const counts = new Map<string, number>();
    for (const [word, { length }] of this.#words) {
      const key = casing.lower(word);
      counts.set(key, (counts.get(key) ?? 0) + length);
    }
    return counts;
  }

  /** Whether two words with a space between them stand so in the text. */
  hasPair(pair: string): boolean {
    const [rarer = []] = pair
      .split(' ')
      .map((word) => this.#words.get(word) ?? [])
      .sort((a, b) => a.length - b.length);
    const pattern = new RegExp(`(?<!\\p{L})${literally(pair)}(?!\\p{L})`, 'u');
    return rarer.some((sentence) => pattern.test(this.#sentences.get(sentence)!));
  }

  update({ order, written }: TextChange): void {
    this.#places = new Map(order.map((sentence, place) => [sentence, place]));
    const rewritten = new Set(written.map(([sentence]) => sentence));
    const stale = new Set(this.#sentences.keys().filter((id) => rewritten.has(id) || !this.#places.has(id)));
    for (const word of new Set([...stale].flatMap((id) => wordsOf(this.#sentences.get(id)!)))) {
      const left = this.#words.get(word)!.filter((id) => !stale.has(id));
      if (left.length > 0) this.#words.set(word, left);
      else this.#words.delete(word);
    }
    for (const id of stale) this.#sentences.delete(id);
    for (const [sentence, text] of written) {
      this.#sentences.set(sentence, text);
      for (const word of wordsOf(text))
        if (!this.#words.get(word)?.push(sentence)) this.#words.set(word, [sentence]);
    }
  }

  /** In the order of the text, from its first sentences that have one of the spellings. */
  occurrences(spellings: readonly string[], sentences = Infinity): Occurrence[] {
    return [...new Set(spellings.flatMap((word) => this.#words.get(word) ?? []))]
      .sort((a, b) => this.#places.get(a)! - this.#places.get(b)!)
      .slice(0, sentences)
      .flatMap((sentence) => {
        const text = this.#sentences.get(sentence)!;
        return wordsToProofread(text)
          .filter(({ start, end }) => spellings.includes(text.slice(start, end)))
          .map(({ start, end }) => ({ sentence, text, start, end }));
      });
  }
}
