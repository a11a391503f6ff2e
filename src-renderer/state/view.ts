import { create } from 'zustand';
import type { EntryFilter, Languages, NameFilter, Place } from '../../src-main/api/contract.ts';
import { call } from '../api/call.ts';
import { showNamesPlace, useNamesView } from '../screens/names/view.ts';
import { showSpellingPlace, useSpellingView } from '../screens/spelling/view.ts';
import { showWordsPlace, useWordsView } from '../screens/word-discovery/view.ts';

export type Screen = Place['screen'];

/** Where the user is in the open project. It outlives the screens, so each is found as it was left. */
interface View {
  readonly screen: Screen | null;
  readonly ruleSet: number | null;
  readonly nameFilter: NameFilter;
  /** A row of the filtered list. */
  readonly name: number;
  readonly pair: number | null;
  readonly link: number;
  readonly languages: Languages | null;
  readonly filter: EntryFilter;
  readonly entry: number;
}

export const EVERY_ENTRY: EntryFilter = {
  status: 'all',
  search: '',
  order: 'usefulness',
  partOfSpeech: '',
  kind: 'any',
  score: [0, 1],
  onlyNew: false,
};

export const useView = create<View>(() => ({
  screen: null,
  ruleSet: null,
  nameFilter: { kind: 'all' },
  name: 0,
  pair: null,
  link: 0,
  languages: null,
  filter: EVERY_ENTRY,
  entry: 0,
}));

export function resetView(): void {
  useView.setState(useView.getInitialState());
  useNamesView.setState(useNamesView.getInitialState());
  useSpellingView.setState(useSpellingView.getInitialState());
  useWordsView.setState(useWordsView.getInitialState());
}

/** Goes to where an edit was made. */
export async function showPlace(place: Place): Promise<void> {
  const view = useView.getState();
  const { screen } = place;
  if (screen === 'rules') {
    useView.setState({ screen, ruleSet: place.id });
  } else if (screen === 'alignment') {
    useView.setState({
      screen,
      pair: place.id,
      link: place.link ?? (view.pair === place.id ? view.link : 0),
    });
  } else if (screen === 'names') {
    await showNamesPlace(place);
    useView.setState({ screen });
  } else if (screen === 'spelling') {
    await showSpellingPlace(place);
    useView.setState({ screen });
  } else if (screen === 'words') {
    await showWordsPlace(place);
    useView.setState({ screen });
  } else {
    const { languages, key } = place;
    for (const filter of key === undefined
      ? []
      : [view.filter, { ...EVERY_ENTRY, order: view.filter.order }]) {
      const entry = await call('dictionary.locate', { languages, filter, key: key! });
      if (entry !== null) return useView.setState({ screen, languages, filter, entry });
    }
    useView.setState({ screen, languages });
  }
}

const KEPT_VIEW = 'view';

/** Loads the page afresh, and comes back to the same place. */
export function reloadInPlace(): void {
  sessionStorage.setItem(KEPT_VIEW, JSON.stringify(useView.getState()));
  location.reload();
}

/** Starts a project that has just been opened where its last edit was made. */
export async function resumeWork(): Promise<void> {
  const kept = sessionStorage.getItem(KEPT_VIEW);
  sessionStorage.removeItem(KEPT_VIEW);
  if (kept) return useView.setState(JSON.parse(kept) as View);
  const { undo } = await call('history.state', {});
  if (undo) await showPlace(undo.place);
  useView.setState(({ screen }) => ({ screen: screen ?? 'alignment' }));
}
