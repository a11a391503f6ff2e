import type { Article, Sense } from '../../../engines/dictionary/model.ts';
import { orient } from '../direction.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import type { Direction, LanguageSurvey } from './language-survey.ts';
import { Omissions } from './omissions.ts';
import { tidyArticle } from './tidy.ts';

/** What every step of a reader needs. */
export interface ReadContext {
  readonly direction: Direction;
  readonly omissions: Omissions;
}

export function finishReading(
  title: string,
  articles: readonly Article[],
  context: ReadContext,
): ReadDictionary {
  const { from, to } = context.direction;
  return { dictionary: { title, from, to, articles }, skipped: context.omissions.messages() };
}

/** Reads a dictionary that has one direction, and reverses it if that is the opposite of the one asked for. */
export function readEitherWay(
  file: string,
  survey: LanguageSurvey,
  options: ReadOptions,
  read: (context: ReadContext) => ReadDictionary,
): ReadDictionary {
  const { from, to } = options;
  const isOpposite = from && to && !survey.translates(from, to) && survey.translates(to, from);
  const own = isOpposite ? { from: to, to: from } : options;
  const { dictionary, skipped } = read({ direction: survey.choose(file, own), omissions: new Omissions() });
  return isOpposite
    ? orient(file, { ...dictionary, format: 'XML', declared: own, skipped }, options)
    : { dictionary, skipped };
}

export interface MarkedSense extends Sense {
  readonly partOfSpeech: string;
}

/** An entry has one part of speech: its own, or else its first sense's. A sense that differs gets a label. */
export function withOnePartOfSpeech(draft: Article & { readonly senses: readonly MarkedSense[] }): Article {
  const marked: readonly MarkedSense[] = draft.senses;
  const partOfSpeech = draft.partOfSpeech || marked.find((sense) => sense.partOfSpeech)?.partOfSpeech;
  const senses = marked.map((sense) =>
    sense.partOfSpeech === partOfSpeech ? sense : { ...sense, labels: [sense.partOfSpeech, ...sense.labels] },
  );
  return tidyArticle({ ...draft, partOfSpeech, senses });
}
