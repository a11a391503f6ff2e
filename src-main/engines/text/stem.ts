import snowball from 'snowball-stemmers';
import { baseLanguage } from '../languages/codes.ts';

export type Stemmer = (foldedWord: string) => string;

const SNOWBALL_ALGORITHMS: Readonly<Record<string, string>> = {
  ar: 'arabic',
  ca: 'catalan',
  cs: 'czech',
  da: 'danish',
  de: 'german',
  en: 'english',
  es: 'spanish',
  eu: 'basque',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hu: 'hungarian',
  hy: 'armenian',
  it: 'italian',
  nb: 'norwegian',
  nl: 'dutch',
  nn: 'norwegian',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sl: 'slovene',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
};

/** Languages whose words take no endings, so that any cut would only merge different words. */
const UNINFLECTED = new Set(['ja', 'km', 'lo', 'my', 'th', 'vi', 'yue', 'zh']);

/** With no algorithm, a stem is a word's first letters: the usual stand-in where endings carry the grammar. */
const FALLBACK_LETTERS = 5;

/**
 * Reduces a folded word to a key that its inflected forms share. The function remembers its answers, so
 * keep it for one piece of work and then let it go.
 */
export function stemmerFor(language: string): Stemmer {
  const base = baseLanguage(language);
  if (UNINFLECTED.has(base)) return (word) => word;
  if (!Object.hasOwn(SNOWBALL_ALGORITHMS, base)) return remembering(firstLetters);
  const stemmer = snowball.newStemmer(SNOWBALL_ALGORITHMS[base]!);
  return remembering((word) => stemmer.stem(word) || word);
}

/** The stemmer of last resort, and a quick one: Snowball is far slower. */
export function firstLetters(word: string): string {
  if (!/[\ud800-\udbff]/.test(word)) return word.slice(0, FALLBACK_LETTERS);
  return Array.from(word).slice(0, FALLBACK_LETTERS).join('');
}

function remembering(stem: Stemmer): Stemmer {
  const known = new Map<string, string>();
  return (word) => {
    let result = known.get(word);
    if (result === undefined) known.set(word, (result = stem(word)));
    return result;
  };
}
