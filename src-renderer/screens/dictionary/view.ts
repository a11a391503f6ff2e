import type { Article, EntryFilter, Languages } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { cacheResult } from '../../api/queries.ts';
import { createReviewList } from '../../components/review/use-review-list.ts';
import { createView } from '../../state/view.ts';

/** Which of an entry's candidates is highlighted, and which are ticked to be accepted together. */
export interface Picks {
  readonly key: string;
  readonly highlighted: number;
  readonly ticked: readonly string[];
}

/** The entry in the editor. */
export interface Draft {
  readonly id: string;
  readonly languages: Languages;
  /** A new entry has none until it is first saved. */
  readonly key: string | undefined;
  /** The article when the editor was opened. */
  readonly start: Article;
  readonly article: Article;
  /** The sense that the cursor was last in. */
  readonly sense: number;
}

interface DictionaryView {
  readonly languages: Languages | null;
  readonly filter: EntryFilter;
  readonly index: number;
  readonly picks: Picks | null;
  /** The key of the entry whose weak candidates the user has unfolded. */
  readonly unfolded: string | null;
  readonly draft: Draft | null;
}

export const EVERY_ENTRY: EntryFilter = {
  status: 'all',
  search: '',
  order: 'usefulness',
  partOfSpeech: '',
  kind: 'any',
  score: [0, 1],
  onlyNew: false,
  onlyLacking: false,
  names: 'any',
  strength: 'any',
};

/** What a dictionary opens on. */
export const VOCABULARY: EntryFilter = { ...EVERY_ENTRY, names: 'apart' };

export const useDictionaryView = createView<DictionaryView>('dictionary', {
  languages: null,
  filter: VOCABULARY,
  index: 0,
  picks: null,
  unfolded: null,
  draft: null,
});

export const entryList = createReviewList({
  view: useDictionaryView,
  resetOnSelect: { picks: null, unfolded: null, draft: null },
  at: (subject: { languages: Languages }, { filter, index }) =>
    call('dictionary.at', { ...subject, filter, index }),
  itemOf: (at) => at.entry,
  cache: (subject, { filter, index }, at) => cacheResult('dictionary.at', { ...subject, filter, index }, at),
  locate: (subject, filter, key: string) => call('dictionary.locate', { ...subject, filter, key }),
  unfiltered: ({ order }) => ({ ...EVERY_ENTRY, order }),
});

/** Shows a dictionary's vocabulary, from its first entry. */
export function showDictionary(languages: Languages): void {
  entryList.select(0, { languages, filter: VOCABULARY });
}
