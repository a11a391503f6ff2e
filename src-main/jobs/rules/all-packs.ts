import { makePackRanker, type KnownPack } from '../../engines/transcription/guess-pack.ts';
import { forKind, transcribe } from '../../engines/transcription/index.ts';
import { compiledPacks } from '../../resources/pack-variants.ts';

export interface PackReading {
  readonly code: string;
  readonly variants: readonly string[];
}

const VARIANTS = 3;

let rank: ReturnType<typeof makePackRanker<KnownPack>> | undefined;

/** What each built-in pack makes of a name, the likeliest first. */
function readByAllPacks(asked: { resources: string; name: string; places: boolean }): PackReading[] {
  const kind = asked.places ? 'places' : 'people';
  rank ??= makePackRanker(compiledPacks(asked.resources));
  return rank(asked.name, kind).map(({ code, rules }) => ({
    code,
    variants: transcribe(forKind(rules, kind), asked.name, { limit: VARIANTS }),
  }));
}

export const tasks = { readByAllPacks };
