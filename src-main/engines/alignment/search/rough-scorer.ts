import type { Bead } from '../bead.ts';
import type { LengthScorer } from '../evidence/length.ts';
import { PASSAGE_START, PASSAGE_STEP, type Shape } from '../evidence/shapes.ts';
import { RowSimilarity } from '../evidence/similarity.ts';
import type { Bitext } from '../evidence/terms.ts';
import type { TranslationModel } from '../evidence/translation-model.ts';
import type { Band, Corridor } from './band.ts';
import { bestPath } from './viterbi.ts';
import { findLattice } from './forward-backward.ts';
import type { LatticeScorer } from './scorer.ts';

/** The most sentences on one side of a rough link. */
export const TALLEST = 3;
/**
 * The weights of matched and of unmatched words. They are low to keep the rough lattice broad, so that it holds
 * whatever the full model may prefer.
 */
const ROUGH_WORD_WEIGHT = 0.5;
const ROUGH_MISS_WEIGHT = 0.3;
/** A word is more often found by chance in several sentences than in one. */
const DILUTION = 0.7;

/** A quick model for wide bands: lengths and shared words, and no link with several sentences on both sides. */
export class RoughScorer implements LatticeScorer {
  readonly shapes: readonly Shape[];
  readonly passageStart = PASSAGE_START;
  readonly passageStep = PASSAGE_STEP;
  private readonly lengths: LengthScorer;
  private readonly rows: RowSimilarity[];
  private readonly sourceUnmatched: Float64Array;
  private readonly targetUnmatched: Float64Array;

  constructor(
    bitext: Bitext,
    shapes: readonly Shape[],
    lengths: LengthScorer,
    translationModel: TranslationModel,
  ) {
    this.shapes = shapes.filter(({ height, width }) => height * width <= TALLEST);
    this.lengths = lengths;
    this.rows = Array.from({ length: TALLEST }, () => new RowSimilarity(bitext, translationModel));
    this.sourceUnmatched = translationModel.source.unmatched;
    this.targetUnmatched = translationModel.target.unmatched;
  }

  bestPath(band: Band, onRow: (row: number) => void): { path: Bead[]; score: number } {
    return bestPath(band, this, (row) => {
      this.load(band, row);
      onRow(row);
    });
  }

  lattice(corridor: Corridor): Bead[] {
    return findLattice(corridor, this, (row) => this.load(corridor, row));
  }

  mayReach(): boolean {
    return true;
  }

  /** Prepares for scoring the links that hold a source sentence and lie between two columns. */
  loadRow(row: number, start: number, end: number, mostSentences = Infinity): RowSimilarity {
    const similarity = this.rows[row % TALLEST]!;
    similarity.load(row, start, end, mostSentences);
    return similarity;
  }

  private load({ region, first, last }: Band, row: number): void {
    const r = row - region.row;
    const start = first[Math.max(0, r + 1 - TALLEST)]!;
    this.loadRow(row, start, last[Math.min(region.height, r + TALLEST)]!);
  }

  score(row: number, column: number, height: number, width: number): number {
    const { sourceUnmatched, targetUnmatched } = this;
    let gain = 0;
    for (let i = row; i < row + height; i++) {
      const { gains } = this.rows[i % TALLEST]!;
      for (let j = column; j < column + width; j++) gain += gains[j]!;
    }
    const unmatched =
      sourceUnmatched[row + height]! -
      sourceUnmatched[row]! +
      targetUnmatched[column + width]! -
      targetUnmatched[column]!;
    return (
      this.lengths.score(row, column, height, width) +
      ROUGH_WORD_WEIGHT * (height + width > 2 ? DILUTION : 1) * gain +
      ROUGH_MISS_WEIGHT * unmatched
    );
  }
}
