import { readInput } from '../bytes/input.ts';
import type { HunspellFiles } from './read.ts';

/** Both files of a dictionary, from the path of either. */
export async function readHunspellFiles(path: string): Promise<HunspellFiles> {
  const base = path.replace(/\.(dic|aff)$/i, '');
  const [dic, aff] = /\.(DIC|AFF)$/.test(path) ? ['DIC', 'AFF'] : ['dic', 'aff'];
  return { dic: await readInput(`${base}.${dic}`), aff: await readInput(`${base}.${aff}`) };
}
