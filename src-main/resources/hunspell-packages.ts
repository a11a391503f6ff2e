import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PROFILES, profileOf } from '../engines/languages/index.ts';
import type { InputFile } from '../formats/bytes/input.ts';
import { readHunspell, type Hunspell, type HunspellFiles } from '../formats/hunspell/read.ts';

/** The languages whose word forms and spelling are built in. */
export const PACKAGED_LANGUAGES: readonly string[] = [...PROFILES.keys()].filter(
  (code) => profileOf(code).hunspell,
);

const loaded = new Map<string, Hunspell>();

/** The package that a language code names: `en-GB` has its own, and `en-US` that of `en`. */
export function hunspellPackageOf(language: string): string | undefined {
  const { hunspell, regionalHunspell = {} } = profileOf(language);
  const subtags = language.toUpperCase().split(/[-_]/).slice(1);
  const regional = Object.entries(regionalHunspell).find(([, regions]) =>
    regions.split(' ').some((region) => subtags.includes(region)),
  );
  return regional?.[0] ?? hunspell;
}

/** The built-in dictionary of a language, read once for both word forms and spelling. */
export function packagedHunspell(language: string): Hunspell | undefined {
  const name = hunspellPackageOf(language);
  if (name === undefined) return undefined;
  if (!loaded.has(name)) loaded.set(name, readHunspell(packagedFiles(name)));
  return loaded.get(name);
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
