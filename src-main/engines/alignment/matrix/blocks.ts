import type { Span } from '../../text/span.ts';
import type { Glossary, Uses } from './glossary.ts';

/** Blocks are compared as vectors of this many numbers, into which their translations are hashed. */
const DIMENSIONS = 256;
/** Running sums are kept for every so many sentences; the rest of a block is added when asked for. */
const STRIDE = 32;
/** Unrelated blocks have a cosine near 0, and translations one of about this, which is shown as 1. */
const FULL_COSINE = 0.75;

/** Most senses in a dictionary are not the ones that these texts use. */
const UNATTESTED_TRUST = 0.3;

/** Each unit's place in a vector and its signed weight. */
interface Projection {
  readonly slots: Int32Array;
  readonly weights: Float32Array;
}

/**
 * Cosine similarity of runs of sentences, for the matrix when zoomed out. The coefficient is of no use there, since
 * in a long enough run every word finds a translation. A run is a vector of its words (feature hashing), weighted by
 * rarity, less the text's average.
 */
export class BlockSimilarity {
  private readonly source: BlockVectors;
  private readonly target: BlockVectors;

  constructor(glossary: Glossary) {
    const [source, target] = project(glossary);
    this.source = new BlockVectors(glossary.source, source);
    this.target = new BlockVectors(glossary.target, target);
  }

  /** Fills `cells`, which has `size` cells a row. */
  compare(rows: readonly Span[], columns: readonly Span[], cells: Float32Array, size: number): void {
    const sources = this.source.vectors(rows);
    const targets = this.target.vectors(columns);
    for (let r = 0; r < rows.length; r++) {
      for (let c = 0; c < columns.length; c++) {
        let cosine = 0;
        for (let k = 0; k < DIMENSIONS; k++)
          cosine += sources[r * DIMENSIONS + k]! * targets[c * DIMENSIONS + k]!;
        cells[r * size + c] = Math.min(1, Math.max(0, cosine / FULL_COSINE));
      }
    }
  }
}

/** Gives each unit one partner, the pairs with the most equal counts first, and the two the same slot. */
function project({ source, target, translations }: Glossary): [Projection, Projection] {
  const [sources, targets] = [source, target].map(({ unit, unitSizes }) => {
    const counts = new Int32Array(unitSizes.length);
    for (const used of unit) counts[used]!++;
    return { counts, slots: new Int32Array(counts.length), weights: new Float32Array(counts.length) };
  }) as [Projection & { counts: Int32Array }, Projection & { counts: Int32Array }];

  const ranked = translations
    .map((translation) => {
      const one = sources.counts[translation.source]!;
      const other = targets.counts[translation.target]!;
      const count = Math.max(one, other);
      const trust = translation.isAttested ? 1 : UNATTESTED_TRUST;
      return { translation, count, trust, balance: (trust * Math.min(one, other)) / (count + 1) };
    })
    .filter(({ balance }) => balance > 0)
    .sort((one, other) => other.balance - one.balance);
  const sentenceCount = Math.max(source.starts.length, target.starts.length);
  ranked.forEach(({ translation, count, trust }, k) => {
    if (sources.weights[translation.source] || targets.weights[translation.target]) return;
    const weight =
      trust * Math.log(1 + sentenceCount / count) ** 2 * (Math.imul(k + 1, 0x9e3779b1) < 0 ? -1 : 1);
    sources.slots[translation.source] = targets.slots[translation.target] = k % DIMENSIONS;
    sources.weights[translation.source] = targets.weights[translation.target] = weight;
  });
  return [sources, targets];
}

class BlockVectors {
  private readonly uses: Uses;
  private readonly projection: Projection;
  private readonly sums: Float64Array;
  /** The vector of an average use. */
  private readonly mean = new Float64Array(DIMENSIONS);

  constructor(uses: Uses, projection: Projection) {
    this.uses = uses;
    this.projection = projection;
    const sentenceCount = uses.starts.length - 1;
    const strides = Math.ceil(sentenceCount / STRIDE);
    this.sums = new Float64Array((strides + 1) * DIMENSIONS);
    for (let k = 0; k < strides; k++) {
      this.add(this.mean, k * STRIDE, Math.min(sentenceCount, (k + 1) * STRIDE));
      this.sums.set(this.mean, (k + 1) * DIMENSIONS);
    }
    for (let k = 0; k < DIMENSIONS; k++) this.mean[k]! /= Math.max(1, uses.unit.length);
  }

  /** One vector of length 1 (or 0) after another. */
  vectors(blocks: readonly Span[]): Float32Array {
    const result = new Float32Array(blocks.length * DIMENSIONS);
    const vector = new Float64Array(DIMENSIONS);
    blocks.forEach(({ start, end }, block) => {
      const count = this.uses.starts[end]! - this.uses.starts[start]!;
      const from = Math.ceil(start / STRIDE);
      const to = Math.floor(end / STRIDE);
      for (let k = 0; k < DIMENSIONS; k++) {
        const inner = from < to ? this.sums[to * DIMENSIONS + k]! - this.sums[from * DIMENSIONS + k]! : 0;
        vector[k] = inner - count * this.mean[k]!;
      }
      this.add(vector, start, from < to ? from * STRIDE : end);
      if (from < to) this.add(vector, to * STRIDE, end);
      const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
      if (length > 1e-6)
        for (let k = 0; k < DIMENSIONS; k++) result[block * DIMENSIONS + k] = vector[k]! / length;
    });
    return result;
  }

  private add(vector: Float64Array, start: number, end: number): void {
    const { starts, unit } = this.uses;
    const { slots, weights } = this.projection;
    for (let use = starts[start]!; use < starts[end]!; use++)
      vector[slots[unit[use]!]!]! += weights[unit[use]!]!;
  }
}
