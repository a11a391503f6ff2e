import { FIRST, type Block, type Chains } from './chains.ts';
import { BEFORE } from './corpus.ts';

const PARTS = 64;

export interface Tally {
  readonly counts: Float64Array;
  /** The entropy of each one's spread over the corpus's parts, as a share of the most that its count allows. */
  readonly dispersions: Float64Array;
  /** How often each stands last before punctuation. */
  readonly endings: Float64Array;
}

export interface Counts {
  /** Of syllables in phrases. */
  readonly total: number;
  /** The share of them that stand last before punctuation. */
  readonly endingShare: number;
  readonly syllables: Tally;
  readonly pairs: Tally;
  /** How often each pair has just its first syllable capitalised inside a sentence, as a title's words do. */
  readonly titled: Float64Array;
  /** How often each pair's syllables stand with one other between them. */
  readonly separated: Float64Array;
}

export function countChains({ corpus, blocks, pairs, syllableOf }: Chains): Counts {
  const length = blocks.reduce((sum, { tokens }) => sum + tokens.length, 0);
  const partLength = Math.ceil(length / PARTS);
  const syllableCounter = new Counter(corpus.keys.length);
  const pairCounter = new Counter(pairs.size);
  const titled = new Float64Array(pairs.size);
  const separated = new Float64Array(pairs.size);
  const isCapital = Uint8Array.from(corpus.spellings, ({ shape }) => Number(shape === 'capital'));
  let leftInPart = partLength;

  const countBlock = ({ tokens, links }: Block): void => {
    for (let at = 0; at < tokens.length; at++) {
      if (--leftInPart === 0) {
        syllableCounter.endPart();
        pairCounter.endPart();
        leftInPart = partLength;
      }
      const pair = links[at]!;
      if (pair < FIRST) continue;
      const syllable = syllableOf[tokens[at]! >> 2]!;
      const isLast = at + 1 === tokens.length || (tokens[at + 1]! & 3) !== BEFORE.space;
      syllableCounter.add(syllable, isLast);
      if (pair === FIRST) continue;
      pairCounter.add(pair, isLast);
      if (isCapital[tokens[at - 1]! >> 2] && (tokens[at - 1]! & 3) !== BEFORE.start) titled[pair]!++;
      const outer = links[at - 1]! < 0 ? -1 : pairs.find(syllableOf[tokens[at - 2]! >> 2]!, syllable);
      if (outer >= 0) separated[outer]!++;
    }
  };
  for (const block of blocks) countBlock(block);

  const syllables = syllableCounter.finish();
  const total = syllables.counts.reduce((sum, count) => sum + count, 0);
  const endingShare = syllables.endings.reduce((sum, count) => sum + count, 1) / (total + 1);
  return { total, endingShare, syllables, pairs: pairCounter.finish(), titled, separated };
}

class Counter {
  readonly #counts: Float64Array;
  readonly #endings: Float64Array;
  readonly #inPart: Int32Array;
  /** The sum of c·log c over the finished parts, from which the entropy follows. */
  readonly #sums: Float64Array;

  constructor(size: number) {
    this.#counts = new Float64Array(size);
    this.#endings = new Float64Array(size);
    this.#inPart = new Int32Array(size);
    this.#sums = new Float64Array(size);
  }

  add(id: number, isLast: boolean): void {
    this.#inPart[id]!++;
    if (isLast) this.#endings[id]!++;
  }

  endPart(): void {
    for (let id = 0; id < this.#inPart.length; id++) {
      const count = this.#inPart[id]!;
      if (count === 0) continue;
      this.#counts[id]! += count;
      this.#sums[id]! += count * Math.log(count);
    }
    this.#inPart.fill(0);
  }

  finish(): Tally {
    this.endPart();
    const dispersions = this.#counts.map((count, id) =>
      count > 1 ? (Math.log(count) - this.#sums[id]! / count) / Math.log(Math.min(count, PARTS)) : 0,
    );
    return { counts: this.#counts, dispersions, endings: this.#endings };
  }
}
