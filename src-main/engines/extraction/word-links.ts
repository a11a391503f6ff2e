import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import { LONGEST_SEGMENT, type Corpus, type Segment } from './corpus.ts';
import { linkFreely, OrderedLinker, type Lattice } from './hmm.ts';
import { findPriors } from './priors.ts';
import type { Side } from './side.ts';
import { numberStemPairs, type StemPairs } from './stem-pairs.ts';

/** For each source position, the likeliest target position (or -1) and the chance of that link. */
export interface WordLinks {
  readonly targetAt: Int32Array;
  readonly strengthAt: Float32Array;
}

const FREE_ROUNDS = 1;
const ORDERED_ROUNDS = 2;

/** Links that a stem is taken to have beyond those counted, so that a rare word cannot claim all its neighbours. */
const RESERVE = 3;

/** Links that any two stems are taken to have, so that none is ever impossible. */
const FLOOR = 0.001;

/** Most links are weaker than this, and counting them would only cost time. */
const NEGLIGIBLE = 1e-4;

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
  const pairs = numberStemPairs(corpus);
  const priors = findPriors(corpus, pairs, dictionary);
  const model = new Model(corpus, pairs);
  const positions = corpus.source.formAt.length;
  const links = { targetAt: new Int32Array(positions).fill(-1), strengthAt: new Float32Array(positions) };

  const rounds = FREE_ROUNDS + ORDERED_ROUNDS;
  for (let round = 0; round < rounds; round++) {
    model.beginRound(priors);
    for (const [index, segment] of corpus.segments.entries()) {
      model.weigh(segment, pairs.cellStarts[index]!, round >= FREE_ROUNDS);
      model.count(segment, pairs.cellStarts[index]!, links);
      if (index % 2000 === 0) onProgress((round + index / corpus.segments.length) / rounds);
    }
  }
  return links;
}

class Model {
  readonly #corpus: Corpus;
  readonly #pairs: StemPairs;
  /** Links of each stem pair: as the last round counted them, and as this one does. */
  #counts: Float32Array;
  #nextCounts: Float32Array;
  readonly #sourceTotals: Float64Array;
  readonly #targetTotals: Float64Array;
  readonly #sourceShares: Float64Array;
  readonly #targetShares: Float64Array;
  /** Source words explained by target words, and the other way round. */
  readonly #bySource = emptyLattice();
  readonly #byTarget = emptyLattice();
  readonly #targetScales = new Float64Array(LONGEST_SEGMENT);
  readonly #linker = new OrderedLinker(LONGEST_SEGMENT);

  constructor(corpus: Corpus, pairs: StemPairs) {
    this.#corpus = corpus;
    this.#pairs = pairs;
    this.#counts = new Float32Array(pairs.targets.length);
    this.#nextCounts = new Float32Array(pairs.targets.length);
    this.#sourceTotals = new Float64Array(corpus.source.stemCount);
    this.#targetTotals = new Float64Array(corpus.target.stemCount);
    this.#sourceShares = stemShares(corpus.source);
    this.#targetShares = stemShares(corpus.target);
    // The first estimate is plain co-occurrence.
    for (const [index, { source, target, weight }] of corpus.segments.entries()) {
      const share = weight / Math.max(source.end - source.start, target.end - target.start);
      for (let cell = pairs.cellStarts[index]!; cell < pairs.cellStarts[index + 1]!; cell++) {
        this.#nextCounts[pairs.cells[cell]!]! += share;
      }
    }
  }

  beginRound(priors: ReadonlyMap<number, number>): void {
    [this.#counts, this.#nextCounts] = [this.#nextCounts, this.#counts.fill(0)];
    const [counts, { rowStarts, targets }] = [this.#counts, this.#pairs];
    for (const [pair, links] of priors) counts[pair]! += links;
    const [sourceTotals, targetTotals] = [this.#sourceTotals.fill(RESERVE), this.#targetTotals.fill(RESERVE)];
    for (let stem = 0; stem < sourceTotals.length; stem++) {
      for (let pair = rowStarts[stem]!; pair < rowStarts[stem + 1]!; pair++) {
        sourceTotals[stem]! += counts[pair]!;
        targetTotals[targets[pair]!]! += counts[pair]!;
      }
    }
  }

  /** Fills both lattices with the chances of the segment's links. */
  weigh({ source, target }: Segment, firstCell: number, isOrdered: boolean): void {
    const [bySource, byTarget, counts, { cells }] = [
      this.#bySource,
      this.#byTarget,
      this.#counts,
      this.#pairs,
    ];
    const rows = (bySource.rows = byTarget.columns = source.end - source.start);
    const columns = (bySource.columns = byTarget.rows = target.end - target.start);
    const targetScales = this.#targetScales;
    for (let column = 0; column < columns; column++) {
      const stem = this.#corpus.target.stemAt[target.start + column]!;
      targetScales[column] = 1 / this.#targetTotals[stem]!;
      byTarget.unlinked[column] = UNLINKED * this.#targetShares[stem]!;
    }
    const [sourceTable, targetTable] = [bySource.table, byTarget.table];
    for (let row = 0; row < rows; row++) {
      const stem = this.#corpus.source.stemAt[source.start + row]!;
      const sourceScale = 1 / this.#sourceTotals[stem]!;
      bySource.unlinked[row] = UNLINKED * this.#sourceShares[stem]!;
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        const count = counts[cells[firstCell + cell]!]! + FLOOR;
        sourceTable[cell] = count * targetScales[column]!;
        targetTable[column * rows + row] = count * sourceScale;
      }
    }
    for (const lattice of [bySource, byTarget]) {
      if (isOrdered) this.#linker.link(lattice);
      else linkFreely(lattice);
    }
  }

  /** Counts the links on which the lattices agree, and notes each source word's best. */
  count({ source, target, weight }: Segment, firstCell: number, links: WordLinks): void {
    const [{ table: sourceTable, rows, columns }, { table: targetTable }] = [this.#bySource, this.#byTarget];
    const [counts, { cells }] = [this.#nextCounts, this.#pairs];
    for (let row = 0; row < rows; row++) {
      let best = 0;
      let bestColumn = 0;
      for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
        if (sourceTable[cell]! < NEGLIGIBLE) continue;
        const agreed = sourceTable[cell]! * targetTable[column * rows + row]!;
        if (agreed > NEGLIGIBLE) counts[cells[firstCell + cell]!]! += agreed * weight;
        if (agreed > best) {
          best = agreed;
          bestColumn = column;
        }
      }
      links.targetAt[source.start + row] = target.start + bestColumn;
      links.strengthAt[source.start + row] = Math.sqrt(best);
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

function stemShares(side: Side): Float64Array {
  const shares = new Float64Array(side.stemCount);
  for (const { stem, count } of side.forms) shares[stem]! += count / (side.formAt.length + UNSEEN_WORDS);
  return shares;
}
