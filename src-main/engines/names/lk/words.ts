import { IntList } from '../int-list.ts';
import { mix } from './grams.ts';
import { signatureOf } from './signature.ts';

/**
 * Distinct words, numbered as they come. They are kept as letters side by side and not as strings, which takes a
 * third of the memory and suits the hot loops.
 */
export class Words {
  /** Word `n` has the code points from `starts[n]` up to `starts[n + 1]`. */
  readonly letters = new IntList();
  readonly starts = new IntList();
  readonly signatures = new IntList();
  /** A hash table, at most half full, of word numbers plus one. */
  #table = new Int32Array(16);

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.signatures.length;
  }

  length(word: number): number {
    return this.starts.values[word + 1]! - this.starts.values[word]!;
  }

  text(word: number): string {
    let text = '';
    for (let at = this.starts.values[word]!; at < this.starts.values[word + 1]!; at++) {
      text += String.fromCodePoint(this.letters.values[at]!);
    }
    return text;
  }

  numberOf(text: string): number | undefined {
    const start = this.letters.length;
    const stored = this.#table[this.#cell(start, this.#append(text))]!;
    this.letters.length = start;
    return stored === 0 ? undefined : stored - 1;
  }

  /** The word's number, which is new if the word is. */
  add(text: string): number {
    const start = this.letters.length;
    const end = this.#append(text);
    const cell = this.#cell(start, end);
    if (this.#table[cell] !== 0) {
      this.letters.length = start;
      return this.#table[cell]! - 1;
    }
    this.starts.push(end);
    this.signatures.push(signatureOf(this.letters.values, start, end));
    this.#table[cell] = this.size;
    if (this.size * 2 > this.#table.length) this.#grow();
    return this.size - 1;
  }

  #append(text: string): number {
    for (let at = 0; at < text.length; at++) {
      const letter = text.codePointAt(at)!;
      this.letters.push(letter);
      if (letter > 0xffff) at++;
    }
    return this.letters.length;
  }

  /** The cell that holds the word with these letters, or the empty one where it belongs. */
  #cell(start: number, end: number): number {
    const table = this.#table;
    let hash = 0;
    for (let at = start; at < end; at++) hash = mix(hash, this.letters.values[at]!);
    let cell = hash >>> (Math.clz32(table.length) + 1);
    while (table[cell] !== 0 && !this.#isSpelt(table[cell]! - 1, start, end))
      cell = (cell + 1) & (table.length - 1);
    return cell;
  }

  #isSpelt(word: number, start: number, end: number): boolean {
    if (this.length(word) !== end - start) return false;
    const letters = this.letters.values;
    const offset = this.starts.values[word]! - start;
    for (let at = start; at < end; at++) if (letters[at] !== letters[at + offset]) return false;
    return true;
  }

  #grow(): void {
    this.#table = new Int32Array(this.#table.length * 2);
    const starts = this.starts.values;
    for (let word = 0; word < this.size; word++)
      this.#table[this.#cell(starts[word]!, starts[word + 1]!)] = word + 1;
  }
}
