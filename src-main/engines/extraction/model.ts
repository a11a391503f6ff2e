import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Morphology } from '../morphology/index.ts';
import type { OnProgress } from '../progress.ts';
import type { Span } from '../text/span.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { WordFinders } from '../text/word-finder.ts';
import type { ExtractionMethod } from './methods.ts';

export interface AlignedPair {
  readonly source: string;
  readonly target: string;
  /** How far the pair is trusted, from 0 to 1. Default 1. */
  readonly confidence?: number;
}

export interface ExtractOptions {
  /** BCP 47 codes. A language with no stemmer works on whole words. */
  readonly from: string;
  readonly to: string;
  /** Default `alignment`. */
  readonly method?: ExtractionMethod;
  /** Translations known beforehand. Default none. */
  readonly dictionary?: readonly TermPair[];
  /** What gives dictionary forms and parts of speech. A side with none works on the forms of its text. */
  readonly morphologies?: {
    readonly source?: Morphology | undefined;
    readonly target?: Morphology | undefined;
  };
  /** Divide a text into words of several syllables. Without them, every syllable of Vietnamese is a word. */
  readonly finders?: WordFinders | undefined;
  /** How many example pairs a candidate gets at most. Default 3. */
  readonly examples?: number;
  readonly onProgress?: OnProgress;
}

export interface ExtractedEntry {
  /** No two entries have the same, even apart from letter case. */
  readonly headword: string;
  readonly partOfSpeech?: PartOfSpeech;
  /** Whether the headword or its best translation has several words. */
  readonly isPhrase: boolean;
  /** How often the headword occurs in the pairs. */
  readonly frequency: number;
  /** Best first, and never empty. */
  readonly candidates: Candidate[];
}

export interface Candidate {
  readonly translation: string;
  /** From 0 to 1. */
  readonly score: number;
  /** How often the headword is translated so. */
  readonly count: number;
  readonly examples: Example[];
}

/** A pair, by its index in the input, and what to highlight in its two texts. */
export interface Example {
  readonly pair: number;
  readonly source: Span[];
  readonly target: Span[];
}
