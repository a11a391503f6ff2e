import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { makePackRanker } from '../../src-main/engines/transcription/guess-pack.ts';
import { compiledPacks } from '../../src-main/resources/pack-variants.ts';
import { readPairs } from './files.ts';
import { printTable } from './table.ts';

const RESOURCES = fileURLToPath(new URL('../../resources', import.meta.url));
const KINDS = ['places', 'people'] as const;

/** Reads `atlas/places-LANGUAGE.tsv` and `atlas/people-LANGUAGE.tsv`. */
export function packGuess(dataFolder: string): void {
  const packs = compiledPacks(RESOURCES);
  const rank = makePackRanker(packs);
  const lists = packs.map(({ code }) => ({
    code,
    ranks: KINDS.map((kind) => {
      const path = join(dataFolder, 'atlas', `${kind}-${code}.tsv`);
      const names = existsSync(path) ? readPairs(path) : [];
      return names.map(({ source }) => rank(source, kind).findIndex((pack) => pack.code === code));
    }),
  }));
  const measured = lists.filter(({ ranks }) => ranks.flat().length > 0);
  if (measured.length === 0)
    return console.log(`Skipped: there are no lists in ${join(dataFolder, 'atlas')}.`);
  const all = { code: 'all', ranks: KINDS.map((_, kind) => measured.flatMap(({ ranks }) => ranks[kind]!)) };
  printTable(
    `The pack of a name's language among ${packs.length}: first / in the first three, %`,
    ['language', ...KINDS],
    [...measured, all].map(({ code, ranks }) => [code, ...ranks.map(shares)]),
  );
}

function shares(ranks: readonly number[]): string {
  const within = (count: number): string =>
    ((100 * ranks.filter((rank) => rank >= 0 && rank < count).length) / ranks.length).toFixed(1);
  return ranks.length > 0 ? `${within(1)} / ${within(3)}` : '';
}
