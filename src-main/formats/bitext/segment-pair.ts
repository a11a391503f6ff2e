/** A stretch of text and its translation. One side is empty where a sentence has no counterpart. */
export interface SegmentPair {
  readonly source: string;
  readonly target: string;
  /** The probability that the two sides do translate each other, from 0 to 1. */
  readonly confidence?: number;
}

export function segmentPair(source = '', target = '', confidence?: number): SegmentPair {
  return confidence === undefined ? { source, target } : { source, target, confidence };
}
