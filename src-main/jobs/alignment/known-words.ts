import type { Side } from '../../engines/alignment/index.ts';
import { fold } from '../../engines/text/fold.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';

/** A short list, such as a few accepted entries, says nothing about the words that it lacks. */
const GENERAL_DICTIONARY_SIZE = 10_000;

/** One side of the user's dictionary as the general dictionary that the sentence splitter consults. */
export function knownWords(
  dictionary: readonly TermPair[] | undefined,
  side: Side,
): ((word: string) => boolean) | undefined {
  if (!dictionary || dictionary.length < GENERAL_DICTIONARY_SIZE) return undefined;
  const words = new Set(dictionary.map((term) => fold(term[side])));
  return (word) => words.has(fold(word));
}
