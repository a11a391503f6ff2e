import { forEachWord } from '../text/words.ts';

/** How one spelling is used in a text. */
interface Usage {
  /** With no full stop after it. */
  bare: number;
  /** With a full stop after it. */
  dotted: number;
  /** With a full stop and then a comma or a small letter, so surely inside a sentence. */
  dottedInside: number;
  /** Straight after another word, where a capital marks a name. */
  inside: number;
}

const UNSEEN: Readonly<Usage> = { bare: 0, dotted: 0, dottedInside: 0, inside: 0 };
const RUNS_ON = /\.(?:[,;:]|\s[\p{Ll}--\p{Script=Georgian}])/vy;

/** Word counts settle long before a text of this length ends, so a longer one is sampled. */
const SAMPLE = 1_000_000;
const SAMPLE_PARTS = 200;

/** What a text shows about its own words. */
export class Vocabulary {
  readonly #usages = new Map<string, Usage>();

  constructor(text: string) {
    const sample = text.length > SAMPLE ? evenSample(text) : text;
    let previousEnd = -2;
    forEachWord(sample, { unspaced: 'letters' }, (start, end) => {
      const word = sample.slice(start, end);
      let usage = this.#usages.get(word);
      if (!usage) this.#usages.set(word, (usage = { ...UNSEEN }));
      if (start === previousEnd + 1 && sample[previousEnd] === ' ') usage.inside++;
      previousEnd = end;
      if (sample[end] !== '.' || sample[end + 1] === '.') {
        usage.bare++;
      } else {
        usage.dotted++;
        RUNS_ON.lastIndex = end;
        if (RUNS_ON.test(sample)) usage.dottedInside++;
      }
    });
  }

  /** The word as it is spelt here and in lower case, together. */
  usage(word: string): Readonly<Usage> {
    const [own, lower] = [this.#exact(word), word.toLowerCase()];
    if (lower === word) return own;
    const other = this.#exact(lower);
    return {
      bare: own.bare + other.bare,
      dotted: own.dotted + other.dotted,
      dottedInside: own.dottedInside + other.dottedInside,
      inside: own.inside + other.inside,
    };
  }

  /** Whether, inside sentences, the text writes this capitalised word in lower case more often than not. */
  isCommonWord(word: string): boolean {
    return this.#exact(word.toLowerCase()).inside > this.#exact(word).inside;
  }

  isName(word: string): boolean {
    return this.#exact(word).inside > this.#exact(word.toLowerCase()).inside;
  }

  /** Short lower-case words that the text uses with no stop, and so are surely whole. */
  shortWords(): string[] {
    return [...this.#usages]
      .filter(([word, { bare }]) => bare > 0 && /^\p{Ll}{2,5}$/u.test(word))
      .map(([word]) => word);
  }

  #exact(word: string): Readonly<Usage> {
    return this.#usages.get(word) ?? UNSEEN;
  }
}

function evenSample(text: string): string {
  return Array.from({ length: SAMPLE_PARTS }, (_, part) => {
    const start = Math.floor((part * text.length) / SAMPLE_PARTS);
    const piece = text.slice(start, start + SAMPLE / SAMPLE_PARTS);
    return piece.slice(piece.indexOf(' '), piece.lastIndexOf(' '));
  }).join('\n');
}
