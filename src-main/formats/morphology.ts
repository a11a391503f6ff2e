import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import {
  englishMorphology,
  genericMorphology,
  russianMorphology,
  type EnglishLexicon,
  type Morphology,
} from '../engines/morphology/index.ts';
import { baseLanguage } from '../engines/text/language.ts';
import { readHunspell, type HunspellFiles } from './hunspell.ts';
import type { InputFile } from './input.ts';

export type { HunspellFiles } from './hunspell.ts';

const PACKAGES: ReadonlyMap<string, string> = new Map([
  ['en', 'dictionary-en'],
  ['ru', 'dictionary-ru'],
]);

const builtIn = new Map<string, Morphology>();

/** The morphology of the user's files, or else the built-in one, which is read once. Other languages have none. */
export function loadMorphology(language: string, own?: HunspellFiles): Morphology | undefined {
  const base = baseLanguage(language);
  if (own) return morphologyOf(base, own);
  if (!PACKAGES.has(base)) return undefined;
  if (!builtIn.has(base)) builtIn.set(base, morphologyOf(base, packagedFiles(PACKAGES.get(base)!)));
  return builtIn.get(base);
}

/** Checks a dictionary, and tells its size and the directives of its affix file that are not followed. */
export function describeHunspell(own: HunspellFiles): { stems: number; unsupported: string[] } {
  const { dictionary, unsupported } = readHunspell(own);
  return { stems: dictionary.stems.size, unsupported };
}

function morphologyOf(language: string, files: HunspellFiles): Morphology {
  const { dictionary } = readHunspell(files);
  if (language === 'en') return englishMorphology(dictionary, englishLexicon());
  return language === 'ru' ? russianMorphology(dictionary) : genericMorphology(dictionary);
}

/** The package's entry would also load WordNet's word list, which takes five times as long as these tables. */
function englishLexicon(): EnglishLexicon {
  const load = createRequire(import.meta.url);
  return {
    tags: load('wink-lexicon/src/lexicon.js'),
    nouns: load('wink-lexicon/src/wn-noun-exceptions.js'),
    verbs: load('wink-lexicon/src/wn-verb-exceptions.js'),
    adjectives: load('wink-lexicon/src/wn-adjective-exceptions.js'),
  };
}

/** The package's own entry reads its files asynchronously, and exports no other path. */
function packagedFiles(name: string): HunspellFiles {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  const read = (file: string): InputFile => ({
    name: `${name}/${file}`,
    bytes: readFileSync(join(folder, file)),
  });
  return { aff: read('index.aff'), dic: read('index.dic') };
}
