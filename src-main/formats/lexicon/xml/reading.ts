import type { Article, Sense } from '../../../engines/lexicon/model.ts';
import type { ReadLexicon } from '../model.ts';
import type { Direction } from './language-survey.ts';
import type { Omissions } from './omissions.ts';
import { tidyArticle } from './tidy.ts';

/** What every step of a reader needs. */
export interface Reading {
  readonly direction: Direction;
  readonly omissions: Omissions;
}

export function finishReading(title: string, articles: readonly Article[], reading: Reading): ReadLexicon {
  const { from, to } = reading.direction;
  return { lexicon: { title, from, to, articles }, skipped: reading.omissions.messages() };
}

export interface MarkedSense extends Sense {
  readonly partOfSpeech: string;
}

/** An entry has one part of speech: its own, or else its first sense's. A sense that differs gets a label. */
export function settleArticle(draft: Article & { readonly senses: readonly MarkedSense[] }): Article {
  const marked: readonly MarkedSense[] = draft.senses;
  const partOfSpeech = draft.partOfSpeech || marked.find((sense) => sense.partOfSpeech)?.partOfSpeech;
  const senses = marked.map((sense) =>
    sense.partOfSpeech === partOfSpeech ? sense : { ...sense, labels: [sense.partOfSpeech, ...sense.labels] },
  );
  return tidyArticle({ ...draft, partOfSpeech, senses });
}
