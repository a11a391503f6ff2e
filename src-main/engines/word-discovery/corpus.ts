import { withRoom } from '../collections/arrays.ts';
import { Numbering } from '../collections/numbering.ts';
import { profileOf } from '../languages/index.ts';
import { vietnameseSyllable } from '../text/vietnamese.ts';
import { shapeOf, type Shape } from './capitals.ts';
import { syllableKey } from './key.ts';
import { mix, PairNumbering } from '../collections/pair-numbering.ts';
import { isNumber, scan } from './phrases.ts';

/** A token is a spelling's number, shifted left by two bits that say what stands before it. */
export const BEFORE = { space: 0, mark: 1, start: 2 } as const;

/** The spelling, and the syllable, that stands for any token with a digit. */
export const NUMBER = 0;

const BLOCK_LENGTH = 1 << 16;

/** A shorter line may well be written twice; a longer one is a copy. */
const SHORTEST_COPY = 10;

/** Of the tokens of other languages in Latin letters, a third at most could be Vietnamese, and few have its marks. */
const VIETNAMESE_SHARE = 0.4;

export interface Spelling {
  readonly text: string;
  readonly syllable: number;
  readonly shape: Shape;
}

/** A line that the text has again, `times` over. */
interface Copy {
  readonly block: number;
  readonly start: number;
  readonly end: number;
  times: number;
}

/** Text kept as four bytes a syllable. Copies of a line are only counted, since they are no new evidence. */
export class Corpus {
  readonly spellings: Spelling[] = [{ text: '', syllable: NUMBER, shape: 'lower' }];
  /** The key of each syllable. */
  readonly keys: string[] = [''];
  readonly copies = new Map<number, Copy>();
  readonly #language: string | undefined;
  readonly #tokens = new Numbering();
  /** The spelling of each of `#tokens`. */
  readonly #spellingIds: number[] = [];
  readonly #syllableIds = new Map<string, number>();
  readonly #full: Int32Array[] = [];
  #open = new Int32Array(BLOCK_LENGTH);
  #length = 0;
  readonly #lines = new PairNumbering();
  /** The block and the offset of each of `#lines`. */
  #places = new Int32Array(256);

  constructor(options: { readonly language?: string } = {}) {
    this.#language = options.language;
  }

  /** Takes whole lines. */
  add(text: string): void {
    for (const line of text.split(/[\n\r]/)) this.#addLine(line);
  }

  /** The tokens, in blocks of whole lines. */
  blocks(): Int32Array[] {
    return [...this.#full, this.#open.subarray(0, this.#length)];
  }

  /** Whether the syllable check applies. */
  isVietnamese(): boolean {
    if (this.#language !== undefined) return profileOf(this.#language).syllableCheck === 'vietnamese';
    const isTypical = this.keys.map((key) => /\P{ASCII}/u.test(key) && !!vietnameseSyllable(key));
    let [typical, all] = [0, 0];
    for (const tokens of this.blocks()) {
      for (const token of tokens) {
        const { syllable } = this.spellings[token >> 2]!;
        if (syllable !== NUMBER) all++;
        if (isTypical[syllable]) typical++;
      }
    }
    return typical > VIETNAMESE_SHARE * all;
  }

  #addLine(line: string): void {
    const start = this.#length;
    this.#open = withRoom(this.#open, start + Math.ceil(line.length / 2));
    let [one, other] = [1, 2];
    scan(line, (from, to, before) => {
      const id = this.#spellingId(this.#tokens.add(line, from, to));
      this.#open[this.#length++] = (id << 2) | BEFORE[before];
      const { syllable, shape } = this.spellings[id]!;
      const value = (syllable << 3) | (shape === 'lower' ? 0 : 4) | BEFORE[before];
      one = mix(one, value);
      other = mix(other + 1, ~value);
    });
    if (this.#length - start >= SHORTEST_COPY) this.#dropIfCopy(start, one, other);
    if (this.#length < BLOCK_LENGTH) return;
    this.#full.push(this.#open.slice(0, this.#length));
    this.#length = 0;
  }

  #dropIfCopy(start: number, one: number, other: number): void {
    const known = this.#lines.size;
    const line = this.#lines.add(one, other);
    if (line === known) {
      this.#places = withRoom(this.#places, 2 * line + 2);
      this.#places.set([this.#full.length, start], 2 * line);
      return;
    }
    const [block, first] = [this.#places[2 * line]!, this.#places[2 * line + 1]!];
    const copy = this.copies.get(line) ?? {
      block,
      start: first,
      end: first + this.#length - start,
      times: 0,
    };
    copy.times++;
    this.copies.set(line, copy);
    this.#length = start;
  }

  #spellingId(token: number): number {
    if (token < this.#spellingIds.length) return this.#spellingIds[token]!;
    // A slice would keep the whole text that it is cut from in memory.
    const text = (this.#tokens.keys[token] = Array.from(this.#tokens.keys[token]!).join(''));
    if (isNumber(text)) return (this.#spellingIds[token] = NUMBER);
    const key = syllableKey(text);
    if (!this.#syllableIds.has(key)) this.#syllableIds.set(key, this.keys.push(key) - 1);
    this.spellings.push({ text, syllable: this.#syllableIds.get(key)!, shape: shapeOf(text) });
    return (this.#spellingIds[token] = this.spellings.length - 1);
  }
}
