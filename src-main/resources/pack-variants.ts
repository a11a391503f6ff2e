import type { Variants } from '../engines/names/index.ts';
import { transcribe, type RuleSet } from '../engines/transcription/index.ts';
import { packCodes, readPack } from './packs.ts';
import { loadRules } from './rules.ts';

const byFolder = new Map<string, Variants>();

/** A word as each built-in pack transcribes it into Russian. The packs are compiled when first needed. */
export function variantsByAllPacks(resources: string): Variants {
  if (!byFolder.has(resources)) {
    let packs: RuleSet[] | undefined;
    const load = (): RuleSet[] =>
      packCodes(resources)
        .filter((code) => !code.startsWith('ru-'))
        .map((code) => loadRules(readPack(resources, code).text));
    byFolder.set(resources, (word) =>
      (packs ??= load()).flatMap((rules) => transcribe(rules, word, { limit: 1 })),
    );
  }
  return byFolder.get(resources)!;
}
