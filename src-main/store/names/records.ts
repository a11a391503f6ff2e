import type { SearchOptions } from '../../engines/names/index.ts';

/** How names are compared. */
export interface NameMethod extends Required<Pick<SearchOptions, 'by' | 'distance' | 'code'>> {
  /** Null for all of a name's components. */
  readonly required: number | null;
  /** A built-in pack's code, a rule set's id, or nothing for plain romanisation. */
  readonly rules: string | number | null;
}

/** A list and the one that it is compared with: itself, when duplicates are sought. */
export interface Compared {
  readonly id: number;
  readonly other: number;
}

/** The ids of a name in the list and of the similar one. Of two duplicates, `first` is the later. */
export interface PairIds {
  readonly first: number;
  readonly second: number;
}

export interface NamesPlace {
  readonly screen: 'names';
  readonly list: number;
  readonly name?: number;
  readonly comparison?: { readonly other: number; readonly pair?: PairIds };
}

export const PAIR_STATUSES = ['open', 'same', 'different', 'unmatched'] as const;
export type PairStatus = (typeof PAIR_STATUSES)[number];
export type PairVerdict = 'same' | 'different';
export type PairFilter = PairStatus | 'all';

export interface ComparisonSummary {
  readonly method: NameMethod;
  readonly counts: Readonly<Record<PairStatus, number>>;
  /** One of the lists has changed since. */
  readonly isStale: boolean;
}
