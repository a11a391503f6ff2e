import type {
  Compared,
  NameMethod,
  NameSearch,
  NameTuning,
  Page,
  PairFilter,
  PairIds,
  Range,
} from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { createReviewList } from '../../components/review/use-review-list.ts';
import { createView } from '../../state/view.ts';

export const TABS = ['search', 'duplicates', 'matches'] as const;
type NamesTab = (typeof TABS)[number];

/** A method whose search mode and rules the user may not have chosen. */
export type ChosenMethod = Omit<NameMethod, 'by' | 'rules'> & Partial<NameMethod>;

interface NamesView {
  readonly list: number | null;
  readonly tab: NamesTab;
  readonly query: string;
  readonly method: ChosenMethod;
  /** The search mode and the rules that are used until others are chosen. */
  readonly usualMode: NameMethod['by'];
  readonly usualRules: NameMethod['rules'];
  readonly tuning: NameTuning;
  /** A row of the names or hits. */
  readonly row: number;
  /** The list that this one is matched against. */
  readonly other: number | null;
  readonly filter: PairFilter;
  /** A row of the filtered pairs. */
  readonly index: number;
}

const USUAL_METHOD: ChosenMethod = {
  distance: 2,
  required: null,
  code: 'double-metaphone',
};

export const useNamesView = createView<NamesView>('names', {
  list: null,
  tab: 'search',
  query: '',
  method: USUAL_METHOD,
  usualMode: 'spelling',
  usualRules: null,
  tuning: { l: 7, k: 2 },
  row: 0,
  other: null,
  filter: 'all',
  index: 0,
});

export function withRules(
  method: ChosenMethod,
  { usualMode, usualRules } = useNamesView.getState(),
): NameMethod {
  return { by: usualMode, rules: usualRules, ...method };
}

/** Returns null while the whole list is shown. */
export function searchOf(view = useNamesView.getState()): NameSearch | null {
  const query = view.query.normalize('NFC').trim();
  return query ? { query, method: withRules(view.method, view), tuning: view.tuning } : null;
}

/** Switches to a list. What was typed stays, so that one name can be searched for in several. */
export function showList(list: number): void {
  useNamesView.setState({ list, row: 0, filter: 'all', index: 0 });
}

export function showTab(tab: NamesTab): void {
  if (tab !== useNamesView.getState().tab) useNamesView.setState({ tab, filter: 'all', index: 0 });
}

export function showRow({ id, row }: { id: number; row: number }): void {
  useNamesView.setState({ list: id, tab: 'search', query: '', row });
}

export interface Selection<Item> {
  readonly index: number;
  readonly total: number;
  readonly item: Item | undefined;
}

/** Fetches one row of a paged list, or the last row if the list is shorter. */
export async function fetchRow<Item>(
  wanted: number,
  fetchPage: (range: Range) => Promise<Page<Item>>,
): Promise<Selection<Item>> {
  const { total, items } = await fetchPage({ offset: wanted, limit: 1 });
  const index = clampIndex(wanted, total);
  return { index, total, item: items[0] ?? (await fetchPage({ offset: index, limit: 1 })).items[0] };
}

export const pairList = createReviewList({
  view: useNamesView,
  at: (subject: { lists: Compared }, { filter, index }) =>
    fetchRow(index, (range) => call('names.pairs', { ...subject, filter, ...range })),
  itemOf: (at) => at.item,
  locate: (subject, filter, pair: PairIds) => call('names.locatePair', { ...subject, filter, pair }),
  unfiltered: () => 'all' as const,
});
