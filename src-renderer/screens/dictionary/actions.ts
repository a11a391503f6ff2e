import { create } from 'zustand';
import type {
  Entry,
  EntryFilter,
  EntryStatus,
  Example,
  Languages,
  SentenceRef,
} from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { remember } from '../../api/queries.ts';
import { inTurn } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { useView } from '../../state/view.ts';

/** Which of an entry's candidates is highlighted, and which are ticked to be accepted together. */
interface Picks {
  readonly key: string;
  readonly highlighted: number;
  readonly ticked: readonly string[];
}

export const usePicks = create<{ picks: Picks | null }>(() => ({ picks: null }));

function translationsOf({ article }: Entry): string[] {
  return article.senses.flatMap(({ translations }) => translations.map(({ text }) => text));
}

/** The picks for an entry. Until the user moves them they show what was accepted, or else the best candidate. */
export function picksFor(entry: Entry, picks = usePicks.getState().picks): Picks {
  const { key, candidates } = entry;
  if (picks?.key === key && picks.highlighted < candidates.length) return picks;
  const own = translationsOf(entry);
  return {
    key,
    highlighted: Math.max(
      0,
      candidates.findIndex(({ translation }) => own.includes(translation)),
    ),
    ticked: [],
  };
}

/** The translations that the user has pointed at, or nothing if the entry is to be taken as it stands. */
export function pickedTranslations(entry: Entry): readonly string[] | undefined {
  if (usePicks.getState().picks?.key !== entry.key && translationsOf(entry).length > 0) return undefined;
  const { highlighted, ticked } = picksFor(entry);
  const candidate = entry.candidates[highlighted];
  return ticked.length > 0 ? ticked : candidate && [candidate.translation];
}

/** Acts on the selected entry as it is when its turn comes: the screen may still be one edit behind the keys. */
export function withEntry(languages: Languages, act: (entry: Entry) => unknown): void {
  inTurn(async () => {
    const { filter, entry: index } = useView.getState();
    const { entry } = await call('dictionary.at', { languages, filter, index });
    if (entry) await act(entry);
  });
}

export function selectEntry(entry: number): void {
  useView.setState({ entry });
  usePicks.setState({ picks: null });
}

export function changeFilter(change: Partial<EntryFilter>): void {
  useView.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
  selectEntry(0);
}

export function moveSelection(languages: Languages, by: number): void {
  inTurn(async () => {
    const { filter, entry } = useView.getState();
    const { total } = await call('dictionary.entries', { languages, filter, offset: 0, limit: 1 });
    selectEntry(clampIndex(clampIndex(entry, total) + by, total));
  });
}

export async function decide(
  languages: Languages,
  { key }: Entry,
  status: EntryStatus,
  translations?: readonly string[],
): Promise<void> {
  const { filter } = useView.getState();
  const next = await call('dictionary.decide', { languages, filter, key, status, translations });
  remember('dictionary.at', { languages, filter, index: next.index }, next);
  selectEntry(next.index);
}

export function highlight(entry: Entry, index: number): void {
  usePicks.setState({
    picks: { ...picksFor(entry), highlighted: clampIndex(index, entry.candidates.length) },
  });
}

export function toggleTick(entry: Entry, index: number): void {
  const picks = picksFor(entry);
  const translation = entry.candidates[index]?.translation;
  if (translation === undefined) return;
  const ticked = picks.ticked.includes(translation)
    ? picks.ticked.filter((other) => other !== translation)
    : [...picks.ticked, translation];
  usePicks.setState({ picks: { ...picks, highlighted: index, ticked } });
}

export async function attach(
  languages: Languages,
  { key }: Entry,
  sense: number | string,
  { source, target }: Example,
): Promise<void> {
  await call('dictionary.attach', { languages, key, sense, example: { source, target } });
  usePicks.setState({ picks: null });
}

export async function openInAlignment({ pair, sentence }: SentenceRef): Promise<void> {
  useView.setState({ screen: 'alignment', pair, link: await call('alignment.locate', { pair, sentence }) });
}
