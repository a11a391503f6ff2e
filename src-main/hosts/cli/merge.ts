import { readWithCompanions } from '../../formats/dictionaries/file-set.ts';
import type { GivenLanguages } from '../../formats/file-languages.ts';
import { convertCommand } from './convert.ts';

/** A merge is a conversion of the dictionary, with the additions made on the way. */
export async function mergeCommand(
  dictionary: string,
  additions: string,
  output: string,
  options: GivenLanguages & { readonly format?: string },
): Promise<void> {
  await convertCommand(
    dictionary,
    output,
    { ...options, kind: 'dictionary' },
    await readWithCompanions(additions),
  );
}
