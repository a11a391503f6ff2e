import type { DiscoverySettings, Round } from '../../engines/word-discovery/index.ts';
import type { EntryStatus } from '../records.ts';

export interface WordsPlace {
  readonly screen: 'words';
  readonly language: string;
  readonly key?: string;
}

export interface WordFilter {
  readonly status: EntryStatus | 'all';
  readonly search: string;
  readonly order: 'score' | 'frequency' | 'alphabet';
  /** Against the imported word lists. */
  readonly novelty: 'any' | 'new' | 'known';
  /** The number of syllables. */
  readonly length: 'any' | 'one' | 'several' | 'two' | 'more';
  readonly minCount: number;
}

export interface Word {
  /** The key of its decisions: the same for every spelling of the word. */
  readonly key: string;
  readonly word: string;
  readonly status: EntryStatus;
  /** Both are 0 for a word that has a decision and was not discovered. */
  readonly score: number;
  readonly count: number;
  /** Null while no word list has been imported. */
  readonly isKnown: boolean | null;
}

/** How a discovery was run and how it went. */
export interface DiscoverySummary {
  readonly madeAt: number;
  /** The digests of the texts that it read. */
  readonly digests: readonly string[];
  readonly settings: DiscoverySettings;
  readonly rounds: readonly Round[];
}
