import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { genericMorphology, type Morphology } from '../engines/morphology/index.ts';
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
  return { stems: dictionary.stems.length, unsupported };
}

function morphologyOf(_language: string, files: HunspellFiles): Morphology {
  return genericMorphology(readHunspell(files).dictionary);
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
