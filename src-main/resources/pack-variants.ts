import type { Variants } from '../engines/names/index.ts';
import type { KnownPack } from '../engines/transcription/guess-pack.ts';
import { transcribe } from '../engines/transcription/index.ts';
import { isRomanisation, packCodes, packText } from './packs.ts';
import { loadRules } from './rules.ts';

const packsByFolder = new Map<string, readonly KnownPack[]>();
const variantsByFolder = new Map<string, Variants>();

function compile(resources: string, code: string): KnownPack {
  const text = packText(resources, code);
  return { code, text, rules: loadRules(text) };
}

/** Every built-in pack. They are compiled once in a thread, when first needed. */
export function compiledPacks(resources: string): readonly KnownPack[] {
  if (!packsByFolder.has(resources))
    packsByFolder.set(
      resources,
      packCodes(resources).map((code) => compile(resources, code)),
    );
  return packsByFolder.get(resources)!;
}

/** A word as each built-in pack transcribes it into Russian. */
export function variantsByAllPacks(resources: string): Variants {
  if (!variantsByFolder.has(resources)) {
    let packs: readonly KnownPack[] | undefined;
    variantsByFolder.set(resources, (word) => {
      packs ??= packCodes(resources)
        .filter((code) => !isRomanisation(code))
        .map((code) => compile(resources, code));
      return packs.flatMap(({ rules }) => transcribe(rules, word, { limit: 1 }));
    });
  }
  return variantsByFolder.get(resources)!;
}
