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

/** A confidence as files have it. */
export function rounded(confidence: number): number {
  return Number(confidence.toFixed(3));
}

/** One word, or two with capitals: `OK`, `Firefox Focus`. */
const NAME = /^(\S{1,20}|\p{Lu}\S* \p{Lu}\S*)(?<![.!?。！？])$/u;

/** Whether a target is only the source, copied by a tool and never translated. A name or a number may rightly stay as it is. */
export function isUntranslatedCopy(source: string, target: string): boolean {
  return source === target && /\p{L}{2}/u.test(source) && !NAME.test(source);
}

/** A pair as a file has it, source first. The code of its target may be missing. */
export interface LabelledPair {
  readonly codes: readonly string[];
  readonly texts: readonly string[];
}
