/**
 * The E-step of word alignment: from the counts in a segment's matrix, the posterior probability of each link, by IBM
 * Model 1 or by the HMM. Both directions are computed, and their product is the link's agreement.
 */
import { lookUp, tabulate } from '../../collections/arrays.ts';
import { LONGEST_SEGMENT, type Corpus, type Segment } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import { AFFINITY, CLASSES } from '../lemmas/word-classes.ts';
import type { LinkMatrices } from './link-matrices.ts';
import { HmmAligner, type Lattice } from './hmm.ts';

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

/** Added to a text's length, since in a few lines every word has a large share. */
const UNSEEN_WORDS = 1000;

export class LinkModel {
  readonly #corpus: Corpus;
  readonly #matrices: LinkMatrices;
  readonly #sourceShares: Float64Array;
  readonly #targetShares: Float64Array;
  readonly #sourceClasses: Int32Array;
  readonly #targetClasses: Int32Array;
  /** Source words as observations of target words, and the other way round. */
  readonly #bySource = emptyLattice();
  readonly #byTarget = emptyLattice();
  readonly #targetScales = new Float64Array(LONGEST_SEGMENT);
  readonly #hmm = new HmmAligner(LONGEST_SEGMENT);

  constructor(corpus: Corpus, matrices: LinkMatrices) {
    this.#corpus = corpus;
    this.#matrices = matrices;
    this.#sourceShares = stemShares(corpus.source);
    this.#targetShares = stemShares(corpus.target);
    this.#sourceClasses = classesAt(corpus.source);
    this.#targetClasses = classesAt(corpus.target);
  }

  /** IBM Model 1, which ignores word order. Stores each link's agreement in the matrix. */
  estimateModel1({ source, target, weight }: Segment, firstCell: number): void {
    const { sourceTotals, targetTotals } = this.#matrices;
    const [cells, scales, classes] = [
      this.#matrices.cells.subarray(firstCell),
      this.#targetScales,
      this.#targetClasses,
    ];
    const [rowSums, columnSums] = [this.#bySource.unlinked, this.#byTarget.unlinked];
    const [first, rows, columns] = [target.start, source.end - source.start, target.end - target.start];
    for (let column = 0; column < columns; column++) {
      const stem = this.#corpus.target.stemAt[first + column]!;
      scales[column] = 1 / targetTotals[stem]!;
      columnSums[column] = UNLINKED * this.#targetShares[stem]! * rows;
    }
    for (let row = 0, cell = 0; row < rows; row++) {
      const stem = this.#corpus.source.stemAt[source.start + row]!;
      const scale = 1 / sourceTotals[stem]!;
      const affinities = this.#sourceClasses[source.start + row]! * CLASSES.length;
      let sum = UNLINKED * this.#sourceShares[stem]! * columns;
      for (let column = 0; column < columns; column++, cell++) {
        const count = (cells[cell]! + FLOOR) * AFFINITY[affinities + classes[first + column]!]!;
        sum += count * scales[column]!;
        columnSums[column]! += count * scale;
        cells[cell] = count * count;
      }
      rowSums[row] = (scale * weight) / sum;
    }
    for (let column = 0; column < columns; column++) scales[column]! /= columnSums[column]!;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) cells[cell++]! *= rowSums[row]! * scales[column]!;
    }
  }

  /** Fills both lattices with the HMM's posterior probabilities of the segment's links. */
  runHmm({ source, target }: Segment, firstCell: number): void {
    const [bySource, byTarget, targetScales, targetClasses] = [
      this.#bySource,
      this.#byTarget,
      this.#targetScales,
      this.#targetClasses,
    ];
    const { sourceTotals, targetTotals } = this.#matrices;
    const rows = (bySource.rows = byTarget.columns = source.end - source.start);
    const columns = (bySource.columns = byTarget.rows = target.end - target.start);
    const first = target.start;
    for (let column = 0; column < columns; column++) {
      const stem = this.#corpus.target.stemAt[first + column]!;
      targetScales[column] = 1 / targetTotals[stem]!;
      byTarget.unlinked[column] = UNLINKED * this.#targetShares[stem]!;
    }
    const [sourceTable, targetTable, counts] = [
      bySource.table,
      byTarget.table,
      this.#matrices.cells.subarray(firstCell),
    ];
    for (let row = 0; row < rows; row++) {
      const stem = this.#corpus.source.stemAt[source.start + row]!;
      const sourceScale = 1 / sourceTotals[stem]!;
      const affinities = this.#sourceClasses[source.start + row]! * CLASSES.length;
      bySource.unlinked[row] = UNLINKED * this.#sourceShares[stem]!;
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        const count = (counts[cell]! + FLOOR) * AFFINITY[affinities + targetClasses[first + column]!]!;
        sourceTable[cell] = count * targetScales[column]!;
        targetTable[column * rows + row] = count * sourceScale;
      }
    }
    this.#hmm.link(bySource);
    this.#hmm.link(byTarget);
  }

  /** After `runHmm`, stores each link's agreement in the matrix. */
  storeAgreement({ weight }: Segment, firstCell: number): void {
    const [{ table: sourceTable, rows, columns }, { table: targetTable }] = [this.#bySource, this.#byTarget];
    const chances = this.#matrices.cells.subarray(firstCell);
    for (let row = 0; row < rows; row++) {
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        chances[cell] = sourceTable[cell]! * targetTable[column * rows + row]! * weight;
      }
    }
  }

  /** After `runHmm`, records each word's best links. */
  link({ source, target }: Segment, links: WordLinks): void {
    const [{ table: sourceTable, rows, columns }, { table: targetTable }] = [this.#bySource, this.#byTarget];
    for (let row = 0; row < rows; row++) {
      let best = 0;
      let bestColumn = 0;
      for (let column = 0; column < columns; column++) {
        const forward = sourceTable[row * columns + column]!;
        const backward = targetTable[column * rows + row]!;
        if (forward > LIKELY) links.alignedToSource[source.start + row] = target.start + column;
        if (backward > LIKELY) links.alignedToTarget[target.start + column] = source.start + row;
        if (forward * backward <= best) continue;
        best = forward * backward;
        bestColumn = column;
      }
      links.targetAt[source.start + row] = target.start + bestColumn;
      links.strengthAt[source.start + row] = Math.sqrt(best);
      // Where there are no articles, one is apt to claim the adjective that stands in its place.
      const isArticle =
        this.#sourceClasses[source.start + row] === DETERMINER &&
        this.#targetClasses[target.start + bestColumn] === ADJECTIVE;
      if (best > LIKELY * LIKELY && !isArticle)
        links.sourceAt[target.start + bestColumn] = source.start + row;
    }
  }
}

function emptyLattice(): Lattice {
  return {
    table: new Float64Array(LONGEST_SEGMENT ** 2),
    unlinked: new Float64Array(LONGEST_SEGMENT),
    rows: 0,
    columns: 0,
  };
}

function classesAt({ analyses, analysisAt }: Side): Int32Array {
  return lookUp(
    tabulate(analyses, (analysis) => analysis.wordClass),
    analysisAt,
  );
}

function stemShares(side: Side): Float64Array {
  const shares = new Float64Array(side.stemCount);
  for (const { stem, count } of side.forms) shares[stem]! += count / (side.formAt.length + UNSEEN_WORDS);
  return shares;
}
