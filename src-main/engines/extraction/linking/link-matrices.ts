/**
 * The storage of expectation-maximisation (EM) for word alignment, and its M-step.
 *
 * Each segment has a matrix with a row for each source word and a column for each target word. The matrices lie end
 * to end, row by row, in one array, whose cells change their meaning twice in every round:
 *
 * - after the E-step (link-model.ts), a cell is the probability that its two words are linked;
 * - after `countLinks`, it is the expected number of links between their two stems in the whole corpus.
 *
 * The usual table of stem pairs would grow with the vocabulary and be read at random. Copying each count into the
 * cells that need it lets the E-step read memory in order.
 */
import type { Corpus } from '../corpus/corpus.ts';
import type { Priors } from './priors.ts';

/** Added to every stem's total of links, so that a rare word cannot claim all its neighbours. */
const SMOOTHING = 3;

/** Most links are less probable than this, and counting them would only cost time. */
const NEGLIGIBLE = 1e-4;

/** The fields of a record in `#rows`: where the row starts in `cells`, and which target words its columns are. */
const [FIRST_CELL, FIRST_TARGET, WIDTH, FIELDS] = [0, 1, 2, 3];

export class LinkMatrices {
  readonly cells: Float32Array;
  /** The first cell of each segment's matrix. */
  readonly starts: Float64Array;
  /** The expected number of links of each stem, smoothed. A count over a total is a translation probability. */
  readonly sourceTotals: Float64Array;
  readonly targetTotals: Float64Array;
  readonly #targetStemAt: Int32Array;
  /** A record for every row, sorted by source stem: stem `s` has rows `#firstRows[s]` up to `#firstRows[s + 1]`. */
  readonly #rows: Uint32Array;
  readonly #firstRows: Int32Array;
  /** Before the first E-step all links of a row are equally probable. Dropped after the first count. */
  #uniform: Float32Array | undefined;

  constructor({ source, target, segments }: Corpus) {
    const firstRows = new Int32Array(source.stemCount + 1);
    for (const { source: span } of segments) {
      for (let position = span.start; position < span.end; position++)
        firstRows[source.stemAt[position]! + 1]!++;
    }
    for (let stem = 0; stem < source.stemCount; stem++) firstRows[stem + 1]! += firstRows[stem]!;

    const nextRows = firstRows.slice();
    this.#firstRows = firstRows;
    this.#uniform = new Float32Array(firstRows.at(-1)!);
    this.#rows = new Uint32Array(FIELDS * firstRows.at(-1)!);
    this.starts = new Float64Array(segments.length + 1);
    let cellCount = 0;
    for (const [index, { source: span, target: columns, weight }] of segments.entries()) {
      const width = columns.end - columns.start;
      const uniform = weight / Math.max(span.end - span.start, width);
      for (let position = span.start; position < span.end; position++) {
        const row = nextRows[source.stemAt[position]!]!++;
        this.#uniform[row] = uniform;
        this.#rows[FIELDS * row + FIRST_CELL] = cellCount;
        this.#rows[FIELDS * row + FIRST_TARGET] = columns.start;
        this.#rows[FIELDS * row + WIDTH] = width;
        cellCount += width;
      }
      this.starts[index + 1] = cellCount;
    }
    this.cells = new Float32Array(cellCount);
    this.sourceTotals = new Float64Array(source.stemCount);
    this.targetTotals = new Float64Array(target.stemCount);
    this.#targetStemAt = target.stemAt;
  }

  /** The M-step. It takes one source stem at a time, so that its counts fit in one array over the target stems. */
  countLinks(priors: Priors): void {
    const { sourceTotals, targetTotals } = this;
    const counts = new Float64Array(targetTotals.length);
    const partners = new Int32Array(targetTotals.length);
    targetTotals.fill(SMOOTHING);
    for (let stem = 0; stem < sourceTotals.length; stem++) {
      const partnerCount = this.#sumProbabilities(stem, counts, partners);
      // A prior helps only stems that do occur together.
      for (const [partner, links] of priors(stem)) if (counts[partner]! > 0) counts[partner]! += links;
      this.#storeCounts(stem, counts);

      let total = SMOOTHING;
      for (let index = 0; index < partnerCount; index++) {
        const partner = partners[index]!;
        total += counts[partner]!;
        targetTotals[partner]! += counts[partner]!;
        counts[partner] = 0;
      }
      sourceTotals[stem] = total;
    }
    this.#uniform = undefined;
  }

  /** Adds a stem's rows to `counts`, by target stem. Lists those target stems in `partners`, and returns how many. */
  #sumProbabilities(stem: number, counts: Float64Array, partners: Int32Array): number {
    const cells = this.cells;
    const rows = this.#rows;
    const stemAt = this.#targetStemAt;
    let partnerCount = 0;
    for (let row = this.#firstRows[stem]!, end = this.#firstRows[stem + 1]!; row < end; row++) {
      const firstCell = rows[FIELDS * row + FIRST_CELL]!;
      const firstTarget = rows[FIELDS * row + FIRST_TARGET]!;
      const width = rows[FIELDS * row + WIDTH]!;
      const uniform = this.#uniform ? this.#uniform[row]! : 0;
      for (let column = 0; column < width; column++) {
        const probability = uniform > 0 ? uniform : cells[firstCell + column]!;
        if (probability < NEGLIGIBLE) continue;
        const partner = stemAt[firstTarget + column]!;
        if (counts[partner] === 0) partners[partnerCount++] = partner;
        counts[partner]! += probability;
      }
    }
    return partnerCount;
  }

  /** Overwrites each cell in a stem's rows with the count for the cell's target stem. */
  #storeCounts(stem: number, counts: Float64Array): void {
    const cells = this.cells;
    const rows = this.#rows;
    const stemAt = this.#targetStemAt;
    for (let row = this.#firstRows[stem]!, end = this.#firstRows[stem + 1]!; row < end; row++) {
      const firstCell = rows[FIELDS * row + FIRST_CELL]!;
      const firstTarget = rows[FIELDS * row + FIRST_TARGET]!;
      const width = rows[FIELDS * row + WIDTH]!;
      for (let column = 0; column < width; column++)
        cells[firstCell + column] = counts[stemAt[firstTarget + column]!]!;
    }
  }
}
