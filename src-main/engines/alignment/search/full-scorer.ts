import type { BoundaryScorer } from '../evidence/boundaries.ts';
import type { LengthScorer } from '../evidence/length.ts';
import { PASSAGE_START, PASSAGE_STEP, type Shape } from '../evidence/shapes.ts';
import type { WordScorer } from '../evidence/word-scorer.ts';
import type { LatticeScorer } from './scorer.ts';

/**
 * The weights of the log odds from lengths, from words, from sides that open and close alike, and from the breaks
 * inside a link. These overlap, and words are not independent, so each is under 1. Set on the `alignment` benchmark.
 */
const LENGTH_WEIGHT = 0.8;
const WORD_WEIGHT = 0.6;
const AGREEMENT_SCALE = 0.9;
const JOINING_SCALE = 0.7;

/** The full model: the log odds of a link against its sentences being unrelated. */
export class FullScorer implements LatticeScorer {
  readonly shapes: readonly Shape[];
  readonly passageStart = PASSAGE_START;
  readonly passageStep = PASSAGE_STEP;
  private readonly lengths: LengthScorer;
  private readonly words: WordScorer;
  private readonly boundaries: BoundaryScorer | undefined;

  constructor(
    shapes: readonly Shape[],
    lengths: LengthScorer,
    words: WordScorer,
    boundaries?: BoundaryScorer,
  ) {
    this.shapes = shapes;
    this.lengths = lengths;
    this.words = words;
    this.boundaries = boundaries;
  }

  mayReach(needed: number, row: number, column: number, height: number, width: number): boolean {
    return (
      this.form(row, column, height, width) + WORD_WEIGHT * this.words.estimate(row, column, height, width) >=
      needed
    );
  }

  score(row: number, column: number, height: number, width: number): number {
    return this.form(row, column, height, width) + WORD_WEIGHT * this.words.score(row, column, height, width);
  }

  private form(row: number, column: number, height: number, width: number): number {
    const length = LENGTH_WEIGHT * this.lengths.score(row, column, height, width);
    if (!this.boundaries) return length;
    return (
      length +
      AGREEMENT_SCALE * this.boundaries.agreement(row, column, height, width) +
      JOINING_SCALE * this.boundaries.joining(row, column, height, width)
    );
  }
}
