import type { ConcordanceQuestion, Languages, LineOrder } from '../../../../src-main/api/contract.ts';
import { createView } from '../../../state/view.ts';

export interface EntryRef {
  readonly key: string;
  readonly headword: string;
}

export interface ConcordanceView {
  /** The dictionary that the full concordance is open in, if it is open. */
  readonly languages: Languages | null;
  /** The entry that it was opened from. */
  readonly origin: EntryRef | null;
  readonly query: string;
  /** Whether the query is still that entry's headword. */
  readonly isHeadword: boolean;
  readonly order: LineOrder;
  readonly text: number | undefined;
  readonly translation: string | undefined;
  readonly collocate: string | undefined;
  /** The selected line. With none, the chosen collocation's own example stands for it. */
  readonly index: number | null;
}

export const UNFILTERED = { translation: undefined, collocate: undefined, index: 0 };

export const useConcordanceView = createView<ConcordanceView>('concordance', {
  languages: null,
  origin: null,
  query: '',
  isHeadword: false,
  order: 'text',
  text: undefined,
  ...UNFILTERED,
});

export const changeView = (change: Partial<ConcordanceView>): void => useConcordanceView.setState(change);

export function openConcordance(languages: Languages, entry: EntryRef | null, typed = ''): void {
  changeView({
    languages,
    origin: entry && { key: entry.key, headword: entry.headword },
    query: typed || (entry?.headword ?? ''),
    isHeadword: !typed && entry !== null,
    text: undefined,
    ...UNFILTERED,
  });
}

export function questionOf(view: ConcordanceView): ConcordanceQuestion & { languages: Languages } {
  const { languages, query, isHeadword, text, translation, collocate } = view;
  return { languages: languages!, query: query.trim(), isHeadword, text, translation, collocate };
}
