import type { Entry, EntryStatus, Example, Languages } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { entryList, useDictionaryView, type Picks } from './view.ts';

function translationsOf({ article }: Entry): string[] {
  return article.senses.flatMap(({ translations }) => translations.map(({ text }) => text));
}

/** The picks for an entry. Until the user moves them they show what was accepted, or else the best candidate. */
export function picksFor(entry: Entry, picks = useDictionaryView.getState().picks): Picks {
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

/** The translations that the user has highlighted or ticked, or nothing if the entry is to be taken as it stands. */
export function pickedTranslations(entry: Entry): readonly string[] | undefined {
  if (useDictionaryView.getState().picks?.key !== entry.key && translationsOf(entry).length > 0)
    return undefined;
  const { highlighted, ticked } = picksFor(entry);
  const candidate = entry.candidates[highlighted];
  return ticked.length > 0 ? ticked : candidate && [candidate.translation];
}

export async function decide(
  languages: Languages,
  { key }: Entry,
  status: EntryStatus,
  translations?: readonly string[],
): Promise<void> {
  const { filter } = useDictionaryView.getState();
  const next = await call('dictionary.decide', { languages, filter, key, status, translations });
  entryList.selectFetched({ languages }, filter, next);
}

export function highlight(entry: Entry, index: number): void {
  useDictionaryView.setState({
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
  useDictionaryView.setState({ picks: { ...picks, highlighted: index, ticked } });
}

export async function attach(
  languages: Languages,
  { key }: Entry,
  sense: number | string,
  { source, target }: Example,
): Promise<void> {
  await call('dictionary.attach', { languages, key, sense, example: { source, target } });
  useDictionaryView.setState({ picks: null });
}
