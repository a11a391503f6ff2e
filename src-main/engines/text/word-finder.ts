import { profileOf } from '../languages/index.ts';
import type { Span } from './span.ts';

/** Finds the words of a language whose spaces separate syllables. */
export interface WordFinder {
  /** The words of several syllables, in order. */
  find(text: string): Span[];
  /** The same for every spelling of a word. */
  key(word: string): string;
}

/** Returns the finder for one side of a text pair, which it may learn from, or nothing if spaces separate its words. */
export type WordFinders = (language: string, sentences: readonly string[]) => WordFinder | undefined;

/** Whether aligning and extracting must first find a language's words. */
export function isSpacedBySyllable(language: string): boolean {
  return profileOf(language).spacing === 'syllables';
}
