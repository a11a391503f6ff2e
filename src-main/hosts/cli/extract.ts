import { t } from '../../../src-messages/index.ts';
import { extract, type ExtractionMethod } from '../../engines/extraction/index.ts';
import { readBitext } from '../../formats/bitext.ts';
import { readInput } from '../../formats/input.ts';
import { tsvLine } from '../../formats/tsv.ts';
import { givenDictionary, type BilingualOptions } from './bilingual.ts';
import { print, withProgress } from './output.ts';

export async function extractCommand(
  path: string | undefined,
  options: BilingualOptions & { readonly method: ExtractionMethod },
): Promise<void> {
  const { from, to, method } = options;
  const pairs = readBitext(await readInput(path), { from, to });
  const dictionary = await givenDictionary(options);
  const entries = withProgress(t('job.extract'), (onProgress) =>
    extract(pairs, { from, to, method, dictionary, onProgress }),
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
