import type { InputFile } from '../../formats/bytes/input.ts';
import type { HunspellFiles } from '../../formats/hunspell/read.ts';

/** The user's Hunspell dictionary as a project keeps it: its two files in base64. */
export type OwnMorphology = Record<'title' | 'aff' | 'dic', string> | undefined;

export function hunspellFiles(own: OwnMorphology): HunspellFiles | undefined {
  if (!own) return undefined;
  const file = (ending: 'aff' | 'dic'): InputFile => ({
    name: `${own.title}.${ending}`,
    bytes: Buffer.from(own[ending], 'base64'),
  });
  return { aff: file('aff'), dic: file('dic') };
}
