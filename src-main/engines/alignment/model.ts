import type { Span } from '../text/span.ts';

export interface Sentence {
  readonly text: string;
  readonly startsParagraph: boolean;
  /** For a sentence of a heading: its level, from 1. */
  readonly heading?: number;
  /** For a sentence of an imported memory: the number of the pair that it came from. */
  readonly origin?: number;
}

export interface Text {
  /** A BCP 47 code. */
  readonly language: string;
  readonly sentences: readonly Sentence[];
}

export const SIDES = ['source', 'target'] as const;
export type Side = (typeof SIDES)[number];

/**
 * Consecutive source sentences and their translation, as ranges of sentence numbers. An empty range
 * still has a place, so the links of an alignment tile both texts: each starts where the last one ended.
 */
export interface Link {
  readonly source: Span;
  readonly target: Span;
}

export interface ScoredLink extends Link {
  /** The estimated chance that the link is exactly right, from 0 to 1. */
  readonly confidence: number;
}

export const ALIGNMENT_METHODS = ['combined', 'length', 'anchors', 'lexical', 'dictionary'] as const;
export type AlignmentMethod = (typeof ALIGNMENT_METHODS)[number];
