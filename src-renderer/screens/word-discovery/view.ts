import { create } from 'zustand';
import type { WordFilter, WordsPlace } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';

export type WordsTab = 'word' | 'segment' | 'rounds';

interface WordsView {
  readonly language: string | null;
  readonly filter: WordFilter;
  /** A row of the filtered list. */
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

export const useWordsView = create<WordsView>(() => ({
  language: null,
  filter: EVERY_WORD,
  index: 0,
  tab: 'word',
  pasted: '',
}));

export function showLanguage(language: string): void {
  if (useWordsView.getState().language !== language)
    useWordsView.setState({ language, filter: EVERY_WORD, index: 0 });
}

/** Goes to where an edit was made, dropping the filter if it hides the word. */
export async function showWordsPlace({ language, key }: WordsPlace): Promise<void> {
  showLanguage(language);
  if (key === undefined) return;
  const current = useWordsView.getState().filter;
  for (const filter of [current, { ...EVERY_WORD, order: current.order }]) {
    const index = await call('words.locate', { language, filter, key });
    if (index !== null) return useWordsView.setState({ filter, index });
  }
}
