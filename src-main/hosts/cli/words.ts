import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import {
  Corpus,
  createSegmenter,
  discover,
  underscored,
  type Discovery,
  type DiscoverySettings,
} from '../../engines/word-discovery/index.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { streamText } from '../../formats/bytes/text-stream.ts';
import { readWordList } from '../../formats/lists/word-list.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { noteMessage, print, withProgress } from './output.ts';

interface LearningOptions extends Partial<DiscoverySettings> {
  readonly lang?: string;
  readonly encoding?: string;
}

interface SegmentOptions extends LearningOptions {
  readonly corpus: string;
  readonly dictionary?: string;
  readonly accept?: string;
  readonly reject?: string;
}

export async function discoverCommand(path: string | undefined, options: LearningOptions): Promise<void> {
  const { words } = await learn(path, options);
  await print(
    words.values().map(({ word, score, count }) => tsvLine([word, Number(score.toFixed(4)), count])),
  );
}

export async function segmentCommand(path: string | undefined, options: SegmentOptions): Promise<void> {
  // The lists and the start of the text come first, so that a mistake in them does not wait for the corpus.
  const wordLists = {
    dictionary: await wordListOption(options.dictionary),
    accepted: await wordListOption(options.accept),
    rejected: await wordListOption(options.reject),
  };
  const pieces = streamText(path, { language: options.lang, keepMarkup: true, tell: noteMessage });
  try {
    let piece = await pieces.next();
    const segmenter = createSegmenter((await learn(options.corpus, options)).model, wordLists);
    for (; !piece.done; piece = await pieces.next())
      await print([underscored(piece.value, segmenter.segment(piece.value))]);
  } finally {
    await pieces.return(undefined);
  }
}

async function wordListOption(path: string | undefined): Promise<string[] | undefined> {
  return path === undefined ? undefined : readWordList(await readInput(path), noteMessage);
}

async function learn(path: string | undefined, options: LearningOptions): Promise<Discovery> {
  const { lang: language, encoding } = options;
  const corpus = new Corpus({ language });
  for await (const text of streamText(path, { language, encoding, tell: noteMessage })) corpus.add(text);
  const discovery = withProgress(t('words.discovering'), (onProgress) =>
    discover(corpus, { ...options, onProgress }),
  );
  if (discovery.model.syllables.length === 0) {
    const file = path === undefined || path === '-' ? t('file.standardInput') : path;
    throw new Problem('words.noSyllables', { file, checked: corpus.isVietnamese() ? 'yes' : 'no' });
  }
  return discovery;
}
