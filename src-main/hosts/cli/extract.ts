import { setFlagsFromString } from 'node:v8';
import { t } from '../../../src-messages/index.ts';
import { extract, type ExtractedEntry, type ExtractionMethod } from '../../engines/extraction/index.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { secondThread } from '../../jobs/dictionary/second-thread.ts';
import { loadTranscribers } from '../../resources/transcribers.ts';
import { installation } from '../installation.ts';
import { dictionaryOption, wordFindersOption, type BilingualOptions } from './bilingual.ts';
import { bitextArgument, type BitextOptions } from './bitext-argument.ts';
import { morphologyOption } from './morphology-option.ts';
import { note, print, withProgress } from './output.ts';

interface ExtractCommandOptions extends BilingualOptions, BitextOptions {
  readonly method: ExtractionMethod;
  /** The path of a .dic file, with its .aff file beside it. */
  readonly fromHunspell?: string;
  readonly toHunspell?: string;
  readonly details?: boolean;
}

/**
 * Extraction runs many functions briefly and keeps most of what it makes. Inlining costs it more time than it saves, and
 * so does optimising any but the hottest code. A large young generation only takes memory, and a small one is not worth
 * collecting on several threads. Left to itself, V8 lets a heap grow to four times what is in use.
 */
const V8_FLAGS = [
  '--no-turbo-inlining',
  '--invocation-count-for-turbofan=30000',
  '--invocation-count-for-osr=5000',
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
  '--heap-growing-percent=40',
];

/** With fewer characters than this, memory is no concern, and collecting seldom saves time. */
const SMALL_CORPUS = 10_000_000;

export async function extractCommand(
  path: string | undefined,
  options: ExtractCommandOptions,
): Promise<void> {
  for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const { from, to, method } = options;
  const pairs = await bitextArgument(path, options);
  const dictionary = await dictionaryOption(options);
  if (pairs.reduce((sum, { source, target }) => sum + source.length + target.length, 0) < SMALL_CORPUS)
    setFlagsFromString('--heap-growing-percent=400');
  const finders = await wordFindersOption(options);
  const morphologies = {
    source: await morphologyOption(from, options.fromHunspell),
    target: await morphologyOption(to, options.toHunspell),
  };
  const entries = withProgress(t('job.extract'), (onProgress) =>
    extract(pairs, {
      from,
      to,
      method,
      dictionary,
      morphologies,
      finders,
      examples: 0,
      isBrief: true,
      transcribers: loadTranscribers(installation.resources, options),
      secondThread: secondThread(installation.taskScript),
      onProgress,
    }),
  );
  const guessed = entries.filter(({ isGuess }) => isGuess).map(({ headword }) => headword);
  if (guessed.length > 0)
    note(t('draft.guessed', { count: guessed.length, examples: guessed.slice(0, 5).join(', ') }));
  await print(entries.values().flatMap((entry) => linesOf(entry, options.details ?? false)));
}

/** The perfective of an aspect pair has a line of its own after the imperfective's, with the pair's score. */
function* linesOf({ headword, candidates }: ExtractedEntry, hasDetails: boolean): Generator<string> {
  for (const { translation, score, count, partOfSpeech = '', grammar = '', aspectPartner } of candidates) {
    const line = (text: string, times: number, label: string): string =>
      tsvLine([
        headword,
        text,
        Number(score.toFixed(3)),
        times,
        ...(hasDetails ? [partOfSpeech, label] : []),
      ]);
    yield line(translation, count, grammar);
    if (aspectPartner) yield line(aspectPartner.translation, aspectPartner.count, 'perfective');
  }
}
