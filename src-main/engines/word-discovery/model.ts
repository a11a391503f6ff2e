import type { OnProgress } from '../progress.ts';
import type { Span } from '../text/span.ts';
import type { DiscoverySettings } from './methods.ts';

export interface DiscoveryOptions extends Partial<DiscoverySettings> {
  readonly onProgress?: OnProgress;
}

export interface DiscoveredWord {
  /** As the corpus usually spells it, with a space between syllables. */
  readonly word: string;
  readonly key: string;
  /** From 0 to 1. */
  readonly score: number;
  /** How often it stands as a word in the segmented corpus. For a pair that is almost a word, an estimate. */
  readonly count: number;
}

/** One pass over the corpus. */
export interface Round {
  /** θ₁, in threshold cutting. */
  readonly threshold?: number;
  /** How many links between syllables the pass cut or joined. */
  readonly changed: number;
  /** How many distinct words there are after it. */
  readonly words: number;
}

/** All that segmenting needs, as plain data. */
export interface WordModel {
  /** The keys of the likely words of several syllables. */
  readonly keys: readonly string[];
  /** For each, the log odds that its syllables, where they stand together, are this word and not separate ones. */
  readonly odds: readonly number[];
  /** The keys of the corpus's syllables. */
  readonly syllables: readonly string[];
  /** The log odds of a pair that `keys` lacks are its first syllable's `leading` plus its second's `trailing`. */
  readonly leading: readonly number[];
  readonly trailing: readonly number[];
  /** Stands for both in a syllable that the corpus lacks. */
  readonly stranger: number;
  /** The keys of the names of several syllables. */
  readonly names: readonly string[];
  /** The syllables that are mostly capitalised, even inside a sentence. */
  readonly proper: readonly string[];
  /** Whether the syllable check applies. */
  readonly isVietnamese: boolean;
}

export interface Discovery {
  /** Best first. */
  readonly words: DiscoveredWord[];
  readonly rounds: Round[];
  readonly model: WordModel;
}

/** What the user knows. Words are given in any spelling. */
export interface Steering {
  /** Likely words, which still compete with the discovered ones. */
  readonly dictionary?: Iterable<string>;
  /** Kept whole wherever they occur. */
  readonly accepted?: Iterable<string>;
  /** Never produced. */
  readonly rejected?: Iterable<string>;
}

/** The gap between two neighbouring syllables of a phrase. */
export interface Link {
  /** The offset at which the gap starts. */
  readonly at: number;
  /** The chance that it lies inside a word, from 0 to 1. */
  readonly strength: number;
  readonly joined: boolean;
}

export interface Segmentation {
  /** Every word, those of one syllable too. Numbers and punctuation are not words. */
  readonly words: Span[];
  readonly links: Link[];
}

export interface Segmenter {
  segment(text: string): Segmentation;
}
