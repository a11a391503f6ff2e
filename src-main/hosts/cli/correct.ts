import { setFlagsFromString } from 'node:v8';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { wordsToCheck, type SearchOrder, type Speller } from '../../engines/spelling/index.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readHunspellFiles } from '../../formats/hunspell/read.ts';
import { firstCells, tsvLine } from '../../formats/tables/tsv.ts';
import { PACKAGED_LANGUAGES } from '../../resources/hunspell-packages.ts';
import { loadSpeller, readSpeller } from '../../resources/speller.ts';
import { note, noteMessage, print } from './output.ts';

interface Options {
  readonly lang: string;
  readonly dictionary?: string;
  readonly words?: string;
  readonly texts?: string;
  readonly limit: number;
  readonly order?: string;
  readonly trigrams: boolean;
  readonly counters?: boolean;
}

/** V8's optimising compiler costs a search more time than it saves, and a large young generation only takes memory. */
const V8_FLAGS = ['--no-turbofan', '--semi-space-growth-factor=1', '--no-parallel-scavenge'];

export async function correctCommand(path: string | undefined, options: Options): Promise<void> {
  for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const read = async (file: string | undefined): Promise<string> =>
    decodeText(await readInput(file), { language: options.lang });
  const dictionary = await spellerOption(options);
  const speller = dictionary.personalised({
    words: options.words === undefined ? [] : await personalWords(options.words),
    counts: wordCounts(options.texts === undefined ? '' : await read(options.texts), dictionary),
  });
  let uncorrected = 0;
  const lineOf = (word: string): string => {
    if (speller.accepts(word)) return tsvLine([word]);
    const { corrections, counterLine } = suggestions(word, speller, options);
    if (corrections.length === 0) uncorrected++;
    return tsvLine([word, ...corrections]) + counterLine;
  };
  await print(
    firstCells(await read(path))
      .values()
      .map(lineOf),
  );
  if (uncorrected > 0) note(t('spelling.uncorrected', { count: uncorrected }));
}

function suggestions(
  word: string,
  speller: Speller,
  options: Options,
): { corrections: string[]; counterLine: string } {
  const { limit, order, trigrams } = options;
  if (!order) return { corrections: speller.correct(word, limit).map(({ text }) => text), counterLine: '' };
  const counters = options.counters ? { hypotheses: 0, blocks: 0 } : undefined;
  const corrections = [
    ...speller.slips(word, { order: Number(order) as SearchOrder, trigrams, counters }).take(limit),
  ];
  return { corrections, counterLine: counters ? tsvLine(['', counters.hypotheses, counters.blocks]) : '' };
}

async function spellerOption({ lang, dictionary }: Options): Promise<Speller> {
  if (dictionary === undefined) {
    const speller = loadSpeller(lang);
    if (speller) return speller;
    throw new Problem('spelling.noDictionary', { language: lang, builtIn: PACKAGED_LANGUAGES.join(', ') });
  }
  const files = await readHunspellFiles(dictionary);
  const { speller, unsupported } = readSpeller(lang, files);
  if (unsupported.length > 0)
    note(t('spelling.unsupported', { file: files.aff.name, features: unsupported.join(', ') }));
  return speller;
}

/** The readers of tables take a while to load, and most runs need none. */
async function personalWords(path: string): Promise<string[]> {
  const { readOwnWords } = await import('../../formats/lists/own-words.ts');
  return readOwnWords(await readInput(path), noteMessage);
}

function wordCounts(text: string, { casing }: Speller): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { start, end } of wordsToCheck(text)) {
    const word = casing.lower(text.slice(start, end));
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}
