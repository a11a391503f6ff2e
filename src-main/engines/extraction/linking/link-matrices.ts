import type { Corpus } from '../corpus/corpus.ts';
import type { Priors } from './priors.ts';

/** Links that a stem is taken to have beyond those counted, so that a rare word cannot claim all its neighbours. */
const RESERVE = 3;

/** Most links are weaker than this, and counting them would only cost time. */
const NEGLIGIBLE = 1e-4;

/**
 * A number for each two words that meet in a segment. A segment of m by n words has m·n cells, row by row from
 * `starts[segment]`. In turn they hold the chance that these two words are linked, and the count of all links between
 * their stems. So there is no table of stem pairs, which would grow with the vocabulary and be read at random.
 */
export class LinkMatrices {
  readonly values: Float32Array;
  readonly starts: Float64Array;
  /** The links of each stem, as last counted. */
  readonly sourceTotals: Float64Array;
  readonly targetTotals: Float64Array;
  readonly #targetStemAt: Int32Array;
  /** The rows in the order of their stems, as three numbers each: first cell, first target position, length. */
  readonly #rows: Uint32Array;
  readonly #firstRows: Int32Array;
  /** Until the first count, the chance of each row's links: the first estimate is plain co-occurrence. */
  #evenChances: Float32Array | undefined;

  constructor({ source, target, segments }: Corpus) {
    this.starts = new Float64Array(segments.length + 1);
    this.sourceTotals = new Float64Array(source.stemCount);
    this.targetTotals = new Float64Array(target.stemCount);
    this.#targetStemAt = target.stemAt;
    const firstRows = (this.#firstRows = new Int32Array(source.stemCount + 1));
    for (const { source: span } of segments) {
      for (let position = span.start; position < span.end; position++)
        firstRows[source.stemAt[position]! + 1]! += 3;
    }
    for (let stem = 0; stem < source.stemCount; stem++) firstRows[stem + 1]! += firstRows[stem]!;
    const [rows, next] = [(this.#rows = new Uint32Array(firstRows.at(-1)!)), firstRows.slice()];
    const evenChances = (this.#evenChances = new Float32Array(rows.length / 3));
    let cell = 0;
    for (const [index, { source: span, target: columns, weight }] of segments.entries()) {
      const chance = weight / Math.max(span.end - span.start, columns.end - columns.start);
      for (let position = span.start; position < span.end; position++) {
        const row = (next[source.stemAt[position]!]! += 3) - 3;
        evenChances[row / 3] = chance;
        rows[row] = cell;
        rows[row + 1] = columns.start;
        cell += rows[row + 2] = columns.end - columns.start;
      }
      this.starts[index + 1] = cell;
    }
    this.values = new Float32Array(cell);
  }

  /** Turns the chances of links into counts. Taking one source stem at a time, the sums fit in a small array. */
  count(priors: Priors): void {
    const { values, sourceTotals, targetTotals } = this;
    const [rows, stemAt, evenChances] = [this.#rows, this.#targetStemAt, this.#evenChances];
    this.#evenChances = undefined;
    const sums = new Float64Array(targetTotals.fill(RESERVE).length);
    const met = new Int32Array(sums.length);
    for (let stem = 0; stem < sourceTotals.length; stem++) {
      const [first, end] = [this.#firstRows[stem]!, this.#firstRows[stem + 1]!];
      let metCount = 0;
      for (let row = first; row < end; row += 3) {
        const even = evenChances ? evenChances[row / 3]! : 0;
        for (
          let cell = rows[row]!, position = rows[row + 1]!, left = rows[row + 2]!;
          left > 0;
          left--, cell++, position++
        ) {
          const chance = even > 0 ? even : values[cell]!;
          if (chance < NEGLIGIBLE) continue;
          const other = stemAt[position]!;
          if (sums[other] === 0) met[metCount++] = other;
          sums[other]! += chance;
        }
      }
      for (const [other, links] of priors(stem)) if (sums[other]! > 0) sums[other]! += links;
      for (let row = first; row < end; row += 3) {
        for (let cell = rows[row]!, position = rows[row + 1]!, left = rows[row + 2]!; left > 0; left--) {
          values[cell++] = sums[stemAt[position++]!]!;
        }
      }
      let total = RESERVE;
      for (let index = 0; index < metCount; index++) {
        const other = met[index]!;
        total += sums[other]!;
        targetTotals[other]! += sums[other]!;
        sums[other] = 0;
      }
      sourceTotals[stem] = total;
    }
  }
}
