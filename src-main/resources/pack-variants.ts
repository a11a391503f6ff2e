import type { Variants } from '../engines/names/index.ts';
import type { KnownPack } from '../engines/transcription/guess-pack.ts';
import { transcribe } from '../engines/transcription/index.ts';
import { isRomanisation, packCodes, readPack } from './packs.ts';
import { loadRules } from './rules.ts';

const packsByFolder = new Map<string, readonly KnownPack[]>();
const variantsByFolder = new Map<string, Variants>();

/** Every built-in pack. They are compiled once in a thread, when first needed. */
export function compiledPacks(resources: string): readonly KnownPack[] {
  if (!packsByFolder.has(resources)) {
    const packs = packCodes(resources).map((code) => {
      const { text } = readPack(resources, code);
      return { code, text, rules: loadRules(text) };
    });
    packsByFolder.set(resources, packs);
  }
  return packsByFolder.get(resources)!;
}

/** A word as each built-in pack transcribes it into Russian. */
export function variantsByAllPacks(resources: string): Variants {
  if (!variantsByFolder.has(resources))
    variantsByFolder.set(resources, (word) =>
      compiledPacks(resources).flatMap(({ code, rules }) =>
        isRomanisation(code) ? [] : transcribe(rules, word, { limit: 1 }),
      ),
    );
  return variantsByFolder.get(resources)!;
}
