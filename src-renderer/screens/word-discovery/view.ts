import type { WordFilter } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { cacheResult } from '../../api/queries.ts';
import { createReviewList } from '../../components/review/use-review-list.ts';
import { createView } from '../../state/view.ts';

export type WordsTab = 'word' | 'segment' | 'rounds';

interface WordsView {
  readonly language: string | null;
  readonly filter: WordFilter;
  readonly index: number;
  readonly tab: WordsTab;
  /** The text to be segmented. */
  readonly pasted: string;
}

export const EVERY_WORD: WordFilter = {
  status: 'all',
  search: '',
  order: 'score',
  novelty: 'any',
  length: 'any',
  minCount: 0,
};

export const useWordsView = createView<WordsView>('words', {
  language: null,
  filter: EVERY_WORD,
  index: 0,
  tab: 'word',
  pasted: '',
});

export function showLanguage(language: string): void {
  if (useWordsView.getState().language !== language)
    useWordsView.setState({ language, filter: EVERY_WORD, index: 0 });
}

export const wordList = createReviewList({
  view: useWordsView,
  at: (subject: { language: string }, { filter, index }) => call('words.at', { ...subject, filter, index }),
  itemOf: (at) => at.word,
  cache: (subject, { filter, index }, at) => cacheResult('words.at', { ...subject, filter, index }, at),
  locate: (subject, filter, key: string) => call('words.locate', { ...subject, filter, key }),
  unfiltered: ({ order }) => ({ ...EVERY_WORD, order }),
});
