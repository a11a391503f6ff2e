import { setFlagsFromString } from 'node:v8';
import { t } from '../../../src-messages/index.ts';
import { extract, type ExtractionMethod } from '../../engines/extraction/index.ts';
import type { Morphology } from '../../engines/morphology/index.ts';
import { readBitext } from '../../formats/bitext/read.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readHunspellFiles } from '../../formats/hunspell/read.ts';
import { readHunspell } from '../../formats/hunspell/read.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { analyserFor, loadMorphology } from '../../resources/morphology.ts';
import { dictionaryOption, wordFindersOption, type BilingualOptions } from './bilingual.ts';
import { note, print, withProgress } from './output.ts';

interface ExtractCommandOptions extends BilingualOptions {
  readonly method: ExtractionMethod;
  /** The path of a .dic file, with its .aff file beside it. */
  readonly fromHunspell?: string;
  readonly toHunspell?: string;
}

/**
 * Extraction runs many functions briefly and keeps most of what it makes. Inlining costs it more time than it saves,
 * a large young generation only takes memory, and a small one is not worth collecting on several threads.
 */
const V8_FLAGS = ['--no-turbo-inlining', '--semi-space-growth-factor=1', '--no-parallel-scavenge'];

export async function extractCommand(
  path: string | undefined,
  options: ExtractCommandOptions,
): Promise<void> {
  for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const { from, to, method } = options;
  const pairs = readBitext(await readInput(path), { from, to });
  const dictionary = await dictionaryOption(options);
  const finders = await wordFindersOption(options);
  const morphologies = {
    source: await morphologyOption(from, options.fromHunspell),
    target: await morphologyOption(to, options.toHunspell),
  };
  const entries = withProgress(t('job.extract'), (onProgress) =>
    extract(pairs, { from, to, method, dictionary, morphologies, finders, examples: 0, onProgress }),
  );
  await print(
    entries
      .values()
      .flatMap(({ headword, candidates }) =>
        candidates.map(({ translation, score, count }) =>
          tsvLine([headword, translation, Number(score.toFixed(3)), count]),
        ),
      ),
  );
}

async function morphologyOption(language: string, path: string | undefined): Promise<Morphology | undefined> {
  if (path === undefined) return loadMorphology(language);
  const files = await readHunspellFiles(path);
  const hunspell = readHunspell(files);
  const { unsupported } = hunspell;
  if (unsupported.length > 0) {
    note(t('hunspell.unsupported', { file: files.aff.name, features: unsupported.join(', ') }));
  }
  return analyserFor(language, hunspell);
}
