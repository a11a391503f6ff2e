export type MatchKind =
  'dictionary' | 'learned' | 'number' | 'identical' | 'cognate' | 'name' | 'punctuation';

/** A source term and a target term that may translate each other. */
export interface WordPair {
  readonly source: number;
  readonly target: number;
  readonly kind: MatchKind;
  /** The belief held before any alignment, as a pseudocount of links between the two. */
  readonly prior: number;
}
