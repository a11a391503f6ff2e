import type { Shape } from '../evidence/shapes.ts';

/** What a search needs to know of a model. All figures are added along a path. */
export interface Scorer {
  /** The links to try, with the score of each kind. It includes 1:0 and 0:1, which score nothing else. */
  readonly shapes: readonly Shape[];
  /** The scores of the first and of each further sentence of a passage that the other text lacks. */
  readonly passageStart: number;
  readonly passageStep: number;
  /** The score of a two-sided link. Links are asked about in order of their last row. */
  score(row: number, column: number, height: number, width: number): number;
}

export interface LatticeScorer extends Scorer {
  /** Whether a link might score `needed` or more. It saves working out the score of hopeless ones. */
  mayReach(needed: number, row: number, column: number, height: number, width: number): boolean;
}
