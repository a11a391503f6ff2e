import type { Decision, Entry, Languages } from '../../../src-main/api/contract.ts';
import { create } from 'zustand';
import { call } from '../../api/call.ts';
import { inTurn } from '../../api/saving.ts';
import { clampIndex } from '../../components/shortcuts.ts';
import { useView } from '../../state/view.ts';

/** Which of an entry's candidates is highlighted, and which are ticked to be accepted together. */
export interface Picks {
  readonly headword: string;
  readonly highlighted: number;
  readonly ticked: readonly string[];
}

export const usePicks = create<{ picks: Picks | null }>(() => ({ picks: null }));

/** The picks for an entry. Until the user moves them they show what was accepted, or else the best candidate. */
export function picksFor(
  { headword, candidates, decision }: Entry,
  picks = usePicks.getState().picks,
): Picks {
  if (picks?.headword === headword && picks.highlighted < candidates.length) return picks;
  const accepted = decision?.translations ?? [];
  return {
    headword,
    highlighted: Math.max(
      0,
      candidates.findIndex(({ translation }) => accepted.includes(translation)),
    ),
    ticked: [],
  };
}

/** The selected entry as it is now: the screen may still be one edit behind the keys. */
async function selection(
  languages: Languages,
): Promise<{ entry: Entry | undefined; index: number; total: number }> {
  const { filter, entry: offset } = useView.getState();
  const { total, items } = await call('dictionary.entries', { languages, filter, offset, limit: 1 });
  const index = clampIndex(offset, total);
  if (index === offset) return { entry: items[0], index, total };
  useView.setState({ entry: index });
  return selection(languages);
}

export function withEntry(languages: Languages, act: (entry: Entry) => unknown): void {
  inTurn(async () => {
    const { entry } = await selection(languages);
    if (entry) await act(entry);
  });
}

export function selectEntry(entry: number): void {
  useView.setState({ entry });
  usePicks.setState({ picks: null });
}

export function moveSelection(languages: Languages, by: number): void {
  inTurn(async () => {
    const { index, total } = await selection(languages);
    selectEntry(clampIndex(index + by, total));
  });
}

/** Saves a decision and goes on to the next entry, which takes this one's place if the filter now hides it. */
export async function decide(
  languages: Languages,
  { headword }: Entry,
  decision: Decision | null,
): Promise<void> {
  await call('dictionary.decide', { languages, headword, decision });
  const { entry, index, total } = await selection(languages);
  selectEntry(decision && entry?.headword === headword ? clampIndex(index + 1, total) : index);
}

export function accept(languages: Languages, entry: Entry, translations: readonly string[]): Promise<void> {
  return decide(languages, entry, {
    status: 'accepted',
    translations,
    correctedHeadword: entry.decision?.correctedHeadword,
  });
}

/** What accepting means now: the ticked candidates, or the highlighted one. An entry merely passed through stays as it was. */
export function chosenTranslations(entry: Entry): readonly string[] {
  const { picks } = usePicks.getState();
  const { highlighted, ticked } = picksFor(entry);
  if (ticked.length > 0) return ticked;
  if (picks?.headword !== entry.headword && entry.decision?.status === 'accepted')
    return entry.decision.translations;
  return entry.candidates.slice(highlighted, highlighted + 1).map(({ translation }) => translation);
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
