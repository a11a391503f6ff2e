import { isSpacedBySyllable, type WordFinders } from '../../engines/text/word-finder.ts';
import type { WordKnowledge } from './learned-finder.ts';

/** What finds words for two languages. For most there is no need, and word discovery is not even loaded. */
export async function wordFinders(
  languages: readonly string[],
  known: WordKnowledge = {},
): Promise<WordFinders | undefined> {
  if (!languages.some(isSpacedBySyllable)) return undefined;
  const { learnedFinder } = await import('./learned-finder.ts');
  return (language, sentences) =>
    isSpacedBySyllable(language) ? learnedFinder(language, sentences, known) : undefined;
}
