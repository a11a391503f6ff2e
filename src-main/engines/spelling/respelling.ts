import type { Speller } from './model.ts';

/** The word with `to` in place of `from`, once for each place where it has `from`. Capitals stay capitals. */
export function swapped(word: string, from: string, to: string): string[] {
  const found: string[] = [];
  const lower = word.toLowerCase();
  for (let at = lower.indexOf(from); at >= 0; at = lower.indexOf(from, at + 1)) {
    const isSmall = word.startsWith(from, at);
    found.push(word.slice(0, at) + (isSmall ? to : to.toUpperCase()) + word.slice(at + from.length));
  }
  return found;
}

/** A spelling that differs from a dictionary's in some letters: -ize for -ise, е for ё. */
export class Respelling {
  readonly #dictionary: Speller;
  readonly #listed: string;
  readonly #written: string;
  readonly #model: Speller | undefined;

  /** With a `model`, only the words that it spells so are respelt, and they must be. Without one, any word may be. */
  constructor(dictionary: Speller, [listed, written]: readonly [string, string], model?: Speller) {
    this.#dictionary = dictionary;
    this.#listed = listed;
    this.#written = written;
    this.#model = model;
  }

  /** Whether a word is right although the dictionary lacks it. */
  adds(word: string): boolean {
    return (
      swapped(word, this.#written, this.#listed).some((text) => this.#dictionary.accepts(text)) &&
      (this.#model?.accepts(word) ?? true)
    );
  }

  /** Whether a word is wrong although the dictionary has it. */
  drops(word: string): boolean {
    return this.#model !== undefined && this.write(word) !== word;
  }

  /** A word of the dictionary in this spelling. */
  write(word: string): string {
    const [model, spellings] = [this.#model, swapped(word, this.#listed, this.#written)];
    if (!model) return spellings[0] ?? word;
    const respelt = spellings.find((text) => model.accepts(text));
    return respelt && !model.accepts(word) && this.#dictionary.accepts(word) ? respelt : word;
  }
}
