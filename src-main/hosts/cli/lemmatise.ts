import { lemmatiser } from '../../engines/morphology/index.ts';
import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { firstCells, tsvLine } from '../../formats/tables/tsv.ts';
import { ANALYSED_LANGUAGES } from '../../resources/morphology.ts';
import { morphologyOption } from './morphology-option.ts';
import { print } from './output.ts';

interface Options {
  readonly lang: string;
  /** The path of a .dic file, with its .aff file beside it. */
  readonly dictionary?: string;
}

export async function lemmatiseCommand(
  path: string | undefined,
  { lang, dictionary }: Options,
): Promise<void> {
  const morphology = await morphologyOption(lang, dictionary);
  if (!morphology)
    throw new Problem('spelling.noDictionary', { language: lang, builtIn: ANALYSED_LANGUAGES.join(', ') });
  const read = lemmatiser(morphology, lang);
  await print(
    firstCells(decodeText(await readInput(path), { language: lang }))
      .values()
      .map((word) => {
        if (!word) return tsvLine(['']);
        const { lemma, partOfSpeech = '' } = read(word);
        return tsvLine([word, lemma, partOfSpeech]);
      }),
  );
}
