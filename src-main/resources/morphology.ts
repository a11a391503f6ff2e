import { createRequire } from 'node:module';
import { baseLanguage } from '../engines/languages/codes.ts';
import { profileOf, type LanguageProfile } from '../engines/languages/index.ts';
import {
  englishMorphology,
  genericMorphology,
  russianMorphology,
  type EnglishWordLists,
  type HunspellDictionary,
  type Morphology,
} from '../engines/morphology/index.ts';
import { readHunspell, type Hunspell, type HunspellFiles } from '../formats/hunspell/read.ts';
import { packagedHunspell } from './hunspell-packages.ts';

export type { HunspellFiles } from '../formats/hunspell/read.ts';

const ANALYSERS: Record<
  NonNullable<LanguageProfile['analyser']>,
  (dictionary: HunspellDictionary) => Morphology
> = {
  english: (dictionary) => englishMorphology(dictionary, englishWordLists()),
  russian: russianMorphology,
};

const builtIn = new Map<string, Morphology>();

/** The morphology of the user's files, or else the built-in one, which is read once. Other languages have none. */
export function loadMorphology(language: string, own?: HunspellFiles): Morphology | undefined {
  const base = baseLanguage(language);
  if (own) return analyserFor(base, readHunspell(own));
  const packaged = packagedHunspell(base);
  if (packaged && !builtIn.has(base)) builtIn.set(base, analyserFor(base, packaged));
  return builtIn.get(base);
}

export function analyserFor(language: string, { dictionary }: Hunspell): Morphology {
  const { analyser } = profileOf(language);
  return (analyser ? ANALYSERS[analyser] : genericMorphology)(dictionary);
}

/** The package's entry would also load WordNet's word list, which takes five times as long as these tables. */
function englishWordLists(): EnglishWordLists {
  const load = createRequire(import.meta.url);
  return {
    tags: load('wink-lexicon/src/lexicon.js'),
    nouns: load('wink-lexicon/src/wn-noun-exceptions.js'),
    verbs: load('wink-lexicon/src/wn-verb-exceptions.js'),
    adjectives: load('wink-lexicon/src/wn-adjective-exceptions.js'),
  };
}
