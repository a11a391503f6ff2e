import { Numbering } from '../../collections/numbering.ts';
import type { Token } from '../../text/tokens.ts';
import type { SpellingCount } from './spellings.ts';

/** What stands between a word and the one before it. */
export const AFTER_MARK = 0;
export const AFTER_WORD = 1;
const AFTER_COMMA = 2;

/** The words and numbers of many texts, end to end. All arrays but `textStarts` have an item for each. */
export interface Scan {
  readonly spellings: SpellingCount[];
  readonly spellingAt: Int32Array;
  readonly starts: Int32Array;
  readonly gaps: Uint8Array;
  readonly textStarts: Int32Array;
}

/** The letters of Latin, Greek and Cyrillic, without the modifier letters that lie between. */
const IS_LETTER = Uint8Array.from({ length: 0x530 }, (_, code) =>
  Number(/[\p{Lu}\p{Ll}]/u.test(String.fromCharCode(code))),
);

/** A low guess, so that the arrays seldom have to grow. */
const LETTERS_TO_A_WORD = 5;

/** `tokenize` gets what lies between spaces, or each text whole if words may hold spaces. */
export function scan(
  texts: readonly string[],
  tokenize: (text: string) => Token[],
  wordsHoldSpaces: boolean,
): Scan {
  const scanner = new Scanner(
    Math.ceil(texts.reduce((sum, text) => sum + text.length, 0) / LETTERS_TO_A_WORD),
    tokenize,
  );
  const textStarts = new Int32Array(texts.length + 1);
  for (const [index, text] of texts.entries()) textStarts[index + 1] = scanner.read(text, wordsHoldSpaces);
  return { ...scanner.result(), textStarts };
}

class Scanner {
  readonly #tokenize: (text: string) => Token[];
  readonly #spellings = new Numbering();
  #spellingAt = new Int32Array(0);
  #starts = new Int32Array(0);
  #gaps = new Uint8Array(0);
  /** For each spelling, how often it occurs and how often inside a sentence. */
  readonly #counts: number[] = [];
  #position = 0;
  #gap = AFTER_MARK;
  #capitalsCount = true;

  constructor(room: number, tokenize: (text: string) => Token[]) {
    this.#tokenize = tokenize;
    this.#makeRoom(room);
  }

  /** Returns the position after the text. Most words are plain letters and need no tokenizer, nor a string of their own. */
  read(text: string, isWhole: boolean): number {
    if (this.#position + text.length > this.#gaps.length)
      this.#makeRoom(Math.ceil(1.5 * this.#position) + text.length);
    this.#gap = AFTER_MARK;
    this.#capitalsCount = !isHeading(text);
    if (isWhole) {
      this.#readChunk(text, 0);
      return this.#position;
    }
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      while (end < text.length && isLetter(text.charCodeAt(end))) end++;
      const letters = end;
      while (end < text.length && text.charCodeAt(end) !== 0x20) end++;
      const mark = end === letters + 1 ? text[letters] : undefined;
      if (letters === end || mark === ',' || mark === '.') {
        if (letters > start) this.#addWord(this.#spellings.add(text, start, letters), start);
        if (mark) this.#addMark(mark);
      } else this.#readChunk(text.slice(start, end), start);
    }
    return this.#position;
  }

  result(): Omit<Scan, 'textStarts'> {
    const counts = this.#counts;
    return {
      spellings: this.#spellings.keys.map((text, number) => ({
        text,
        count: counts[2 * number]!,
        inside: counts[2 * number + 1]!,
      })),
      spellingAt: this.#spellingAt.subarray(0, this.#position),
      starts: this.#starts,
      gaps: this.#gaps,
    };
  }

  #makeRoom(words: number): void {
    const [spellingAt, starts, gaps] = [new Int32Array(words), new Int32Array(words), new Uint8Array(words)];
    spellingAt.set(this.#spellingAt);
    starts.set(this.#starts);
    gaps.set(this.#gaps);
    [this.#spellingAt, this.#starts, this.#gaps] = [spellingAt, starts, gaps];
  }

  #readChunk(chunk: string, offset: number): void {
    for (const { text, kind, start } of this.#tokenize(chunk)) {
      if (kind === 'mark') this.#addMark(text);
      else this.#addWord(this.#spellings.add(text.replace(/[\u2010\u2011]/g, '-')), offset + start);
    }
  }

  #addWord(spelling: number, start: number): void {
    if (2 * spelling === this.#counts.length) this.#counts.push(0, 0);
    this.#counts[2 * spelling]!++;
    if (this.#capitalsCount && this.#gap !== AFTER_MARK) this.#counts[2 * spelling + 1]!++;
    this.#spellingAt[this.#position] = spelling;
    this.#starts[this.#position] = start;
    this.#gaps[this.#position++] = this.#gap;
    this.#gap = AFTER_WORD;
  }

  #addMark(mark: string): void {
    this.#gap = mark === ',' ? AFTER_COMMA : AFTER_MARK;
  }
}

function isLetter(code: number): boolean {
  return code < IS_LETTER.length && IS_LETTER[code] === 1;
}

/** In a heading any word may have a capital. */
function isHeading(text: string): boolean {
  return (!/[.!?…]\W*$/.test(text.slice(-4)) && !/(^|\s)\p{Ll}{4}/u.test(text)) || !/\p{Ll}/u.test(text);
}
