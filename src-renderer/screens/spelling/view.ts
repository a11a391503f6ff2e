import type { TextRef, UnknownFilter } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { cacheResult } from '../../api/queries.ts';
import { createReviewList } from '../../components/review/use-review-list.ts';
import { createView } from '../../state/view.ts';

interface SpellingView {
  readonly text: TextRef | null;
  readonly filter: UnknownFilter;
  /** A row of the filtered list, an occurrence of its word, and one of its choices: see `choicesOf`. */
  readonly index: number;
  readonly occurrence: number;
  readonly correction: number;
}

export const EVERY_WORD: UnknownFilter = { search: '', capitals: 'any' };

export const useSpellingView = createView<SpellingView>('spelling', {
  text: null,
  filter: EVERY_WORD,
  index: 0,
  occurrence: 0,
  correction: 0,
});

export const unknownList = createReviewList({
  view: useSpellingView,
  resetOnSelect: { occurrence: 0, correction: 0 },
  at: (subject: { text: TextRef }, { filter, index, occurrence }) =>
    call('spelling.at', { ...subject, filter, index, occurrence }),
  itemOf: (at) => at.word,
  cache: (subject, { filter, index, occurrence }, at) =>
    cacheResult('spelling.at', { ...subject, filter, index, occurrence }, at),
  locate: (subject, filter, key: string) => call('spelling.locate', { ...subject, filter, key }),
  unfiltered: () => EVERY_WORD,
});

export function sameText(one: TextRef, other: TextRef | null): boolean {
  return one.pair === other?.pair && one.side === other.side;
}
