import type { PartOfSpeech } from '../lexicon/model.ts';

/** One thing that a word may be. */
export interface Reading {
  /** The dictionary form, with a capital if it always has one. */
  readonly lemma: string;
  readonly partOfSpeech: PartOfSpeech | undefined;
  /** How likely it is beside the word's other readings, before any text is seen: up to 1. */
  readonly weight: number;
}

export interface Morphology {
  /** Every form of every lemma that this word may be, or none if it is unknown. Letter case does not count. */
  forms(word: string): string[];
  /** What the word may be, or nothing if it is unknown. Only a word with a capital may be a name. */
  readings(word: string): Reading[];
}
