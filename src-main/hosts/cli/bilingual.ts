import { say, t } from '../../../src-messages/index.ts';
import { termPairs } from '../../engines/dictionary/articles.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import type { WordFinders } from '../../engines/text/word-finder.ts';
import { wordFinders } from '../../jobs/word-discovery/finders.ts';
import type { WordKnowledge } from '../../jobs/word-discovery/learned-finder.ts';
import { note, noteMessage } from './output.ts';

export interface BilingualOptions {
  readonly from: string;
  readonly to: string;
  readonly dictionary?: string;
  readonly corpus?: string;
}

export async function dictionaryOption({
  from,
  to,
  dictionary: path,
}: BilingualOptions): Promise<TermPair[] | undefined> {
  if (path === undefined) return undefined;
  const { readDictionary, readWithCompanions } = await import('../../formats/dictionaries/index.ts');
  const { dictionary, skipped } = await readDictionary(await readWithCompanions(path), { from, to });
  for (const what of skipped) note(`${path}: ${t('convert.skipped', { what: say(what) })}`);
  return termPairs(dictionary.articles);
}

export async function wordKnowledgeOption({ corpus }: BilingualOptions): Promise<WordKnowledge> {
  if (corpus === undefined) return {};
  const { streamText } = await import('../../formats/bytes/text-stream.ts');
  return { corpus: await Array.fromAsync(streamText(corpus, { language: 'vi', tell: noteMessage })) };
}

export async function wordFindersOption(options: BilingualOptions): Promise<WordFinders | undefined> {
  return wordFinders([options.from, options.to], await wordKnowledgeOption(options));
}
