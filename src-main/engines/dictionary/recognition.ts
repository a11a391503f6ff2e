/** Recognises the words and translations of a dictionary in the other forms that texts have. */
import type { Morphology } from '../morphology/index.ts';
import type { Stemmer } from '../text/stem.ts';
import { RUNS, wordsIn } from '../text/words.ts';
import { searchKey, unpointed } from './texts.ts';

/** A candidate counts as attested from this score and this many pairs. Weaker ones are more often wrong than right. */
const LEAST_SCORE = 0.3;
const LEAST_PAIRS = 2;

export function isAttested({ score, count }: { score: number; count: number }): boolean {
  return score >= LEAST_SCORE && count >= LEAST_PAIRS;
}

/**
 * The key that a headword shares with its other forms. A word that may be a lemma stands for itself, so that an entry
 * for `building` does not pass for one for `build`. `stem` serves a language that has no morphology.
 */
export function lemmaKey(headword: string, morphology: Morphology | undefined, stem?: Stemmer): string {
  const words = unpointed(headword)
    .replace(/\s*\([^)]*\)/g, '')
    .trim()
    .split(' ');
  const keys = words.map((word) => {
    const key = searchKey(word);
    if (!morphology) return stem?.(key) ?? key;
    const readings = morphology.readings(word).toSorted((a, b) => b.weight - a.weight);
    const lemmas = readings.map(({ lemma }) => searchKey(lemma));
    return lemmas.includes(key) ? key : (lemmas[0] ?? key);
  });
  return keys.join(' ') || searchKey(headword);
}

/** The attested candidates that are not among the translations, in any form, even as a part of one. */
export function lackingTranslations(
  translations: string,
  candidates: readonly { translation: string; score: number; count: number; isWeak?: boolean }[],
  stem: Stemmer,
): string[] {
  const stems = (text: string): string => ` ${wordsIn(searchKey(text), RUNS).map(stem).join(' ')} `;
  const own = stems(translations);
  return candidates
    .filter((candidate) => !candidate.isWeak && isAttested(candidate))
    .map(({ translation }) => translation)
    .filter((translation) => !own.includes(stems(translation)));
}

const LONGEST_AFFIX = 5;
const SHORTEST_STEM = 3;

/** What is left of a word without a prefix, a suffix or both, as search keys. */
export function possibleStems(word: string): string[] {
  const key = searchKey(word);
  const stems: string[] = [];
  if (key.includes(' ')) return stems;
  for (let start = 0; start <= LONGEST_AFFIX; start++) {
    const least = Math.max(start + SHORTEST_STEM, key.length - LONGEST_AFFIX);
    for (let end = key.length; end >= least; end--) stems.push(key.slice(start, end));
  }
  return stems.slice(1);
}

/** Whether a list of translations has one, perhaps with a short word before it, as in `to see`. */
export function givesTranslation(translations: string, translation: string): boolean {
  const wanted = searchKey(translation);
  return searchKey(translations)
    .split(/[;,] ?/)
    .some((own) => own === wanted || own.replace(/^\S{1,3} /, '') === wanted);
}
