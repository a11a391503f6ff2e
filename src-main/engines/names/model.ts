import type { Span } from '../text/span.ts';
import type { PhoneticCode } from './settings.ts';

export interface IndexOptions {
  /** The length to which components are cut or padded. Default: 7. */
  readonly l?: number;
  /** How many of those letters a gram leaves out. A search at a greater distance raises it. Default: 2. */
  readonly k?: number;
}

/** A component's spellings in another script, best first. */
export type Variants = (component: string) => string[];

export interface SearchOptions {
  readonly by: 'spelling' | 'sound' | 'script' | 'people';
  /** The most edits in one component. A search by sound does not use it. */
  readonly distance: number;
  /** How many of the query's components must match. Default: all. A search for people does not use it. */
  readonly required?: number;
  /** For a search by sound. Default: Double Metaphone. */
  readonly code?: PhoneticCode;
  /**
   * For a search across scripts or for people. The list's variants are remembered for as long as the same function is passed.
   * Default: plain romanisation.
   */
  readonly variants?: Variants;
  /** Whether `Jean-Paul` may also be read as two components. Default: true. */
  readonly splitHyphens?: boolean;
  /** The most names to return. Default: all. */
  readonly limit?: number;
}

export interface NameMatch {
  readonly id: number;
  readonly name: string;
  /** The sum over the query's components. One left unmatched counts as one edit more than is allowed. */
  readonly distance: number;
}

export interface NameHit extends NameMatch {
  /** In the query's order. */
  readonly parts: MatchedPart[];
}

/** A name and its likely duplicates. */
export interface NameGroup {
  readonly id: number;
  readonly name: string;
  readonly hits: NameMatch[];
}

export interface ComponentPair {
  readonly query: Span;
  readonly name: Span;
  readonly distance: number;
}

/** Why a component of the query matched one of the name. */
export interface MatchedPart extends ComponentPair {
  /** The differing letters, in the whole query and the whole name. A side that went through a variant has none. */
  readonly differences: { readonly query: Span[]; readonly name: Span[] };
  /** One side is an initial, which agrees with the other. */
  readonly isInitial?: true;
  /** The phonetic code that the two share. */
  readonly code?: string;
  /** The spelling that stood in for one side, with the differing letters in it. */
  readonly variant?: { readonly of: 'query' | 'name'; readonly text: string; readonly differences: Span[] };
}
