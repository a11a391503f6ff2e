import { t } from '../../../src-messages/index.ts';
import type { Morphology } from '../../engines/morphology/index.ts';
import { readHunspell, readHunspellFiles } from '../../formats/hunspell/read.ts';
import { analyserFor, loadMorphology } from '../../resources/morphology.ts';
import { note } from './output.ts';

/** A language's morphology, with the user's Hunspell dictionary if an option names one. */
export async function morphologyOption(
  language: string,
  path: string | undefined,
): Promise<Morphology | undefined> {
  if (path === undefined) return loadMorphology(language);
  const files = await readHunspellFiles(path);
  const hunspell = readHunspell(files);
  const { unsupported } = hunspell;
  if (unsupported.length > 0) {
    note(t('hunspell.unsupported', { file: files.aff.name, features: unsupported.join(', ') }));
  }
  return analyserFor(language, hunspell);
}
