/**
 * The E-step of word alignment: from the counts in a segment's matrix, the posterior probability of each link, by IBM
 * Model 1 or by the HMM. Both directions are computed, and their product is the link's agreement.
 */
import { AFFINITY, CLASSES } from '../lemmas/word-classes.ts';
import { HmmAligner, type Lattice } from './hmm.ts';
import type { LinkWork } from './link-work.ts';

/** The links between the positions of the two sides. -1 is no link. */
export interface WordLinks {
  /** For each source position, the target position on which the directions best agree, and the chance of that link. */
  readonly targetAt: Int32Array;
  readonly strengthAt: Float32Array;
  /** For each target position, the source position that is firmly linked to it. */
  readonly sourceAt: Int32Array;
  /** The word of the other side that each word is aligned to, by one direction alone. Several may share one. */
  readonly alignedToSource: Int32Array;
  readonly alignedToTarget: Int32Array;
}

/** A link of this chance is likelier than all its rivals together. */
const LIKELY = 0.5;

const DETERMINER = CLASSES.indexOf('determiner');
const ADJECTIVE = CLASSES.indexOf('adjective');

/** Added to every count of links, so that no link is ever impossible. */
const FLOOR = 0.001;

/** The weight of the NULL word: a stem's probability of having no counterpart is this times its share of its text. */
const UNLINKED = 0.2;

export class LinkModel {
  readonly #work: LinkWork;
  /** Source words as observations of target words, and the other way round. */
  readonly #bySource: Lattice;
  readonly #byTarget: Lattice;
  readonly #targetScales: Float64Array;
  readonly #hmm: HmmAligner;

  constructor(work: LinkWork) {
    this.#work = work;
    this.#bySource = emptyLattice(work.longest);
    this.#byTarget = emptyLattice(work.longest);
    this.#targetScales = new Float64Array(work.longest);
    this.#hmm = new HmmAligner(work.longest);
  }

  /** IBM Model 1, which ignores word order. Stores each link's agreement in the matrix. */
  estimateModel1(segment: number): void {
    const { source, target, cells, starts, weights } = this.#work;
    const scales = this.#targetScales;
    const classes = target.classAt;
    const rowSums = this.#bySource.unlinked;
    const columnSums = this.#byTarget.unlinked;
    const start = source.starts[segment]!;
    const first = target.starts[segment]!;
    const rows = source.ends[segment]! - start;
    const columns = target.ends[segment]! - first;
    const firstCell = starts[segment]!;
    for (let column = 0; column < columns; column++) {
      const stem = target.stemAt[first + column]!;
      scales[column] = 1 / target.totals[stem]!;
      columnSums[column] = UNLINKED * target.shares[stem]! * rows;
    }
    for (let row = 0, cell = firstCell; row < rows; row++) {
      const stem = source.stemAt[start + row]!;
      const scale = 1 / source.totals[stem]!;
      const affinities = source.classAt[start + row]! * CLASSES.length;
      let sum = UNLINKED * source.shares[stem]! * columns;
      for (let column = 0; column < columns; column++, cell++) {
        const count = (cells[cell]! + FLOOR) * AFFINITY[affinities + classes[first + column]!]!;
        sum += count * scales[column]!;
        columnSums[column]! += count * scale;
        cells[cell] = count * count;
      }
      rowSums[row] = (scale * weights[segment]!) / sum;
    }
    for (let column = 0; column < columns; column++) scales[column]! /= columnSums[column]!;
    for (let row = 0, cell = firstCell; row < rows; row++) {
      for (let column = 0; column < columns; column++) cells[cell++]! *= rowSums[row]! * scales[column]!;
    }
  }

  /** Fills both lattices with the HMM's posterior probabilities of the segment's links. */
  runHmm(segment: number): void {
    const { source, target, cells, starts } = this.#work;
    const bySource = this.#bySource;
    const byTarget = this.#byTarget;
    const targetScales = this.#targetScales;
    const classes = target.classAt;
    const start = source.starts[segment]!;
    const first = target.starts[segment]!;
    const rows = (bySource.rows = byTarget.columns = source.ends[segment]! - start);
    const columns = (bySource.columns = byTarget.rows = target.ends[segment]! - first);
    const firstCell = starts[segment]!;
    for (let column = 0; column < columns; column++) {
      const stem = target.stemAt[first + column]!;
      targetScales[column] = 1 / target.totals[stem]!;
      byTarget.unlinked[column] = UNLINKED * target.shares[stem]!;
    }
    const sourceTable = bySource.table;
    const targetTable = byTarget.table;
    for (let row = 0; row < rows; row++) {
      const stem = source.stemAt[start + row]!;
      const sourceScale = 1 / source.totals[stem]!;
      const affinities = source.classAt[start + row]! * CLASSES.length;
      bySource.unlinked[row] = UNLINKED * source.shares[stem]!;
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        const count = (cells[firstCell + cell]! + FLOOR) * AFFINITY[affinities + classes[first + column]!]!;
        sourceTable[cell] = count * targetScales[column]!;
        targetTable[column * rows + row] = count * sourceScale;
      }
    }
    this.#hmm.link(bySource);
    this.#hmm.link(byTarget);
  }

  /** After `runHmm`, stores each link's agreement in the matrix. */
  storeAgreement(segment: number): void {
    const { table: sourceTable, rows, columns } = this.#bySource;
    const targetTable = this.#byTarget.table;
    const { cells, starts, weights } = this.#work;
    const firstCell = starts[segment]!;
    const weight = weights[segment]!;
    for (let row = 0; row < rows; row++) {
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        cells[firstCell + cell] = sourceTable[cell]! * targetTable[column * rows + row]! * weight;
      }
    }
  }

  /** After `runHmm`, records each word's best links. */
  link(segment: number): void {
    const { table: sourceTable, rows, columns } = this.#bySource;
    const targetTable = this.#byTarget.table;
    const { source, target, links } = this.#work;
    const start = source.starts[segment]!;
    const first = target.starts[segment]!;
    for (let row = 0; row < rows; row++) {
      let best = 0;
      let bestColumn = 0;
      for (let column = 0; column < columns; column++) {
        const forward = sourceTable[row * columns + column]!;
        const backward = targetTable[column * rows + row]!;
        if (forward > LIKELY) links.alignedToSource[start + row] = first + column;
        if (backward > LIKELY) links.alignedToTarget[first + column] = start + row;
        if (forward * backward <= best) continue;
        best = forward * backward;
        bestColumn = column;
      }
      links.targetAt[start + row] = first + bestColumn;
      links.strengthAt[start + row] = Math.sqrt(best);
      // Where there are no articles, one is apt to claim the adjective that stands in its place.
      const isArticle =
        source.classAt[start + row] === DETERMINER && target.classAt[first + bestColumn] === ADJECTIVE;
      if (best > LIKELY * LIKELY && !isArticle) links.sourceAt[first + bestColumn] = start + row;
    }
  }
}

function emptyLattice(longest: number): Lattice {
  return {
    table: new Float64Array(longest ** 2),
    unlinked: new Float64Array(longest),
    rows: 0,
    columns: 0,
  };
}
