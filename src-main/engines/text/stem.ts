import snowball from 'snowball-stemmers';
import { getOrAdd } from '../collections/maps.ts';
import { profileOf } from '../languages/index.ts';

export type Stemmer = (foldedWord: string) => string;

/** With no algorithm, a stem is a word's first letters: the usual stand-in where endings carry the grammar. */
const FALLBACK_LETTERS = 5;

/**
 * Snowball stemming. Reduces a folded word to a key that its inflected forms share. The function
 * caches its results, so keep it for one piece of work and then let it go.
 */
export function stemmerFor(language: string): Stemmer {
  const algorithm = profileOf(language).stemmer;
  if (algorithm === 'none') return (word) => word;
  if (!algorithm) return cached(firstLetters);
  const stemmer = snowball.newStemmer(algorithm);
  return cached((word) => stemmer.stem(word) || word);
}

/** The stemmer of last resort, and a quick one: Snowball is far slower. */
export function firstLetters(word: string): string {
  if (!/[\ud800-\udbff]/.test(word)) return word.slice(0, FALLBACK_LETTERS);
  return Array.from(word).slice(0, FALLBACK_LETTERS).join('');
}

function cached(stem: Stemmer): Stemmer {
  const known = new Map<string, string>();
  return (word) => getOrAdd(known, word, () => stem(word));
}
