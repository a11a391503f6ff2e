import type { Span } from '../../engines/text/span.ts';

/** A word with what stands around it in a raw text. */
export interface WordContext {
  readonly title: string;
  readonly text: string;
  readonly mark: Span;
  /** False where discovery read the syllables as parts of other words. */
  readonly isWhole: boolean;
}
