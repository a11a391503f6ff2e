import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import { Cells } from './cells.ts';
import { LONGEST_SEGMENT, type Corpus, type Segment } from './corpus.ts';
import { linkFreely, OrderedLinker, type Lattice } from './hmm.ts';
import { lookUp, tabulate } from './numbering.ts';
import { findPriors } from './priors.ts';
import type { Side } from './side.ts';
import { AFFINITY, CLASSES } from './word-classes.ts';

/** The links between the positions of the two sides. -1 is no link. */
export interface WordLinks {
  /** For each source position, the target position on which the directions best agree, and the chance of that link. */
  readonly targetAt: Int32Array;
  readonly strengthAt: Float32Array;
  /** For each target position, the source position that is firmly linked to it. */
  readonly sourceAt: Int32Array;
  /** The word of the other side that explains each word, by one direction alone. Several may share one. */
  readonly causeOfSource: Int32Array;
  readonly causeOfTarget: Int32Array;
}

/** A weaker link is not evidence. */
export const WEAKEST_LINK = 0.1;

/** A link of this chance is likelier than all its rivals together. */
const LIKELY = 0.5;

/** The first round ignores word order. A third helps a short text, and adds little but time to one of this many words. */
const LONG_TEXT = 200_000;

const DETERMINER = CLASSES.indexOf('determiner');
const ADJECTIVE = CLASSES.indexOf('adjective');

/** Links that any two stems are taken to have, so that none is ever impossible. */
const FLOOR = 0.001;

/** How the chance of having no counterpart relates to a stem's share of its text. */
const UNLINKED = 0.2;

/** Added to a text's length, since in a few lines every word has a large share. */
const UNSEEN_WORDS = 1000;

/**
 * Learns which words translate which, by expectation maximisation in both directions at once. The directions share
 * one table of counts, and a link counts by the product of its two chances (alignment by agreement), so a link that
 * only one direction believes in dies out.
 */
export function linkWords(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): WordLinks {
  const priors = findPriors(corpus, dictionary);
  const cells = new Cells(corpus);
  const model = new Model(corpus, cells);
  const unlinked = (side: Side): Int32Array => new Int32Array(side.formAt.length).fill(-1);
  const links: WordLinks = {
    targetAt: unlinked(corpus.source),
    strengthAt: new Float32Array(corpus.source.formAt.length),
    sourceAt: unlinked(corpus.target),
    causeOfSource: unlinked(corpus.source),
    causeOfTarget: unlinked(corpus.target),
  };

  const rounds = corpus.source.formAt.length < LONG_TEXT ? 3 : 2;
  for (let round = 0; round < rounds; round++) {
    cells.count(priors);
    for (const [index, segment] of corpus.segments.entries()) {
      model.weigh(segment, cells.starts[index]!, round > 0);
      if (round < rounds - 1) model.agree(segment, cells.starts[index]!);
      else model.link(segment, links);
      if (index % 2000 === 0) onProgress((round + index / corpus.segments.length) / rounds);
    }
  }
  return links;
}

class Model {
  readonly #corpus: Corpus;
  readonly #cells: Cells;
  readonly #sourceShares: Float64Array;
  readonly #targetShares: Float64Array;
  readonly #sourceClasses: Int32Array;
  readonly #targetClasses: Int32Array;
  /** Source words explained by target words, and the other way round. */
  readonly #bySource = emptyLattice();
  readonly #byTarget = emptyLattice();
  readonly #targetScales = new Float64Array(LONGEST_SEGMENT);
  readonly #linker = new OrderedLinker(LONGEST_SEGMENT);

  constructor(corpus: Corpus, cells: Cells) {
    this.#corpus = corpus;
    this.#cells = cells;
    this.#sourceShares = stemShares(corpus.source);
    this.#targetShares = stemShares(corpus.target);
    this.#sourceClasses = classesAt(corpus.source);
    this.#targetClasses = classesAt(corpus.target);
  }

  /** Fills both lattices with the chances of the segment's links. */
  weigh({ source, target }: Segment, firstCell: number, isOrdered: boolean): void {
    const [bySource, byTarget, targetScales, targetClasses] = [
      this.#bySource,
      this.#byTarget,
      this.#targetScales,
      this.#targetClasses,
    ];
    const { values, sourceTotals, targetTotals } = this.#cells;
    const rows = (bySource.rows = byTarget.columns = source.end - source.start);
    const columns = (bySource.columns = byTarget.rows = target.end - target.start);
    const first = target.start;
    for (let column = 0; column < columns; column++) {
      const stem = this.#corpus.target.stemAt[first + column]!;
      targetScales[column] = 1 / targetTotals[stem]!;
      byTarget.unlinked[column] = UNLINKED * this.#targetShares[stem]!;
    }
    const [sourceTable, targetTable, counts] = [bySource.table, byTarget.table, values.subarray(firstCell)];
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
    for (const lattice of [bySource, byTarget]) {
      if (isOrdered) this.#linker.link(lattice);
      else linkFreely(lattice);
    }
  }

  /** Leaves in the cells how far the lattices agree on each link. */
  agree({ weight }: Segment, firstCell: number): void {
    const [{ table: sourceTable, rows, columns }, { table: targetTable }] = [this.#bySource, this.#byTarget];
    const chances = this.#cells.values.subarray(firstCell);
    for (let row = 0; row < rows; row++) {
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        chances[cell] = sourceTable[cell]! * targetTable[column * rows + row]! * weight;
      }
    }
  }

  /** Notes each word's best links. */
  link({ source, target }: Segment, links: WordLinks): void {
    const [{ table: sourceTable, rows, columns }, { table: targetTable }] = [this.#bySource, this.#byTarget];
    for (let row = 0; row < rows; row++) {
      let best = 0;
      let bestColumn = 0;
      for (let column = 0; column < columns; column++) {
        const forward = sourceTable[row * columns + column]!;
        const backward = targetTable[column * rows + row]!;
        if (forward > LIKELY) links.causeOfSource[source.start + row] = target.start + column;
        if (backward > LIKELY) links.causeOfTarget[target.start + column] = source.start + row;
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
