import type { MatchedPart } from './model.ts';

/** One way to tell that two components are alike. Components come as their keys. */
export interface Comparison {
  /** The terms of the list that match a component of the query, with their distances. */
  near(component: string): Map<number, number>;
  /** What it costs to leave one of the query's components unmatched. */
  penalty(components: readonly string[]): number;
  /** How two components that match were compared. */
  reason(query: string, name: string): Reason;
}

export interface Reason {
  /** What each side, or its variant, was turned into before letters were compared. */
  readonly normalise: (text: string) => string;
  readonly code?: string;
  readonly variant?: Omit<NonNullable<MatchedPart['variant']>, 'differences'>;
}

/** Narrows a search for one of the list's own names to its likely duplicates. */
export interface Filter {
  /** `words` is how many components the name has, read whole. */
  readonly name: (id: number, words: number) => boolean;
  /** Two components may differ in one letter out of this many, counted in the longer. */
  readonly lettersPerEdit: number;
}
