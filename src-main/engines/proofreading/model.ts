import type { Span } from '../text/span.ts';

/**
 * In the order of the list. `scanning`: look-alike letters and broken words. `rare`: used once or twice, and unlike a
 * typo. `recurring`: used more often.
 */
export const WORD_GROUPS = ['typos', 'scanning', 'rare', 'recurring', 'names', 'foreign'] as const;
export type WordGroup = (typeof WORD_GROUPS)[number];

/** A word that the dictionary rejects, in all the capitalisations in which a text has it. */
interface Rejected {
  /** In lower case. */
  readonly key: string;
  /** Its spelling with the fewest capitals. */
  readonly word: string;
  readonly count: number;
}

export interface Spelt extends Rejected {
  readonly spellings: readonly string[];
}

export interface UnknownWord extends Rejected {
  readonly group: WordGroup;
}

export interface Occurrence extends Span {
  readonly sentence: number;
  readonly text: string;
}

export interface Replacement {
  readonly text: string;
  /** It takes the place of the word and of a neighbour, and so only where that neighbour stands. */
  readonly joins: boolean;
  /** The place of one occurrence among the word's. Left out, all are replaced. */
  readonly occurrence?: number | undefined;
}

export interface Rewritten {
  readonly sentence: number;
  readonly before: string;
  readonly after: string;
  readonly count: number;
}

export interface UnknownFilter {
  readonly search: string;
  /** A word that always has a capital is most often a name. */
  readonly capitals: 'any' | 'always' | 'not';
  /** Left out, all groups. */
  readonly group?: WordGroup | undefined;
}
