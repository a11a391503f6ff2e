import type {
  Entry,
  EntryCandidate,
  EntryStatus,
  Example,
  Languages,
} from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { enqueue } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { changeDraft, closeDraft, isUnsaved, keyOf, saveDraft } from './editor/draft.ts';
import { newSense } from './editor/senses.ts';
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

/** The places of an entry's candidates in the order of the screen, which their digits follow. */
export function shownOrder({ candidates, draft }: Entry): number[] {
  return [...new Set([...draft.flat(), ...candidates.keys()])];
}

/** The candidates that the user has highlighted or ticked, or nothing if the entry is to be taken as it stands. */
export function pickedCandidates(entry: Entry): EntryCandidate[] | undefined {
  if (useDictionaryView.getState().picks?.key !== entry.key && translationsOf(entry).length > 0)
    return undefined;
  const { highlighted, ticked } = picksFor(entry);
  const { candidates } = entry;
  if (ticked.length === 0) return candidates[highlighted] && [candidates[highlighted]];
  return ticked.flatMap((text) => candidates.filter(({ translation }) => translation === text));
}

/** The entry in the editor, which the list may no longer show, or else the selected one. */
export async function currentEntry(languages: Languages): Promise<Entry | null> {
  const { draft, filter, index } = useDictionaryView.getState();
  if (!draft) return (await call('dictionary.at', { languages, filter, index })).entry;
  const key = keyOf(draft);
  return key === undefined ? null : call('dictionary.entry', { languages, key });
}

/** Queues an action on the entry that is current when its turn comes. */
export function withEntry(languages: Languages, act: (entry: Entry) => unknown): void {
  enqueue(async () => {
    const entry = await currentEntry(languages);
    if (entry) await act(entry);
  });
}

/** Closes the editor. In a review this is one more way to accept, and leads on to the next entry as the others do. */
export function acceptDraft(): void {
  const draft = useDictionaryView.getState().draft!;
  const { languages } = draft;
  saveDraft(draft);
  enqueue(async () => {
    const key = keyOf(draft);
    if (isUnsaved(draft)) return;
    const entry = key === undefined ? undefined : await call('dictionary.entry', { languages, key });
    if (entry && entry.status !== 'accepted') await decide(languages, entry, 'accepted');
    else closeDraft();
  });
}

/** Adds a candidate to the sense that the cursor was last in. */
export function addToDraft(candidate: EntryCandidate['inArticle']): void {
  const { article, sense: place } = useDictionaryView.getState().draft!;
  const sense = article.senses[place] ?? newSense();
  const added = candidate.filter(({ text }) => !sense.translations.some((own) => own.text === text));
  if (added.length === 0) return;
  const translations = [...sense.translations, ...added];
  changeDraft({ ...article, senses: article.senses.toSpliced(place, 1, { ...sense, translations }) });
}

/** With nothing chosen, the entry is taken as it stands. */
export async function decide(
  languages: Languages,
  { key }: Entry,
  status: EntryStatus,
  chosen?: readonly EntryCandidate[] | 'whole draft',
): Promise<void> {
  const { filter, index, draft } = useDictionaryView.getState();
  const hasLeftList = draft && (await call('dictionary.locate', { languages, filter, key })) === null;
  const translations =
    chosen === 'whole draft'
      ? undefined
      : chosen?.flatMap(({ inArticle }) => inArticle.map(({ text }) => text));
  const asDraft = chosen !== undefined;
  const next = await call('dictionary.decide', { languages, filter, key, status, translations, asDraft });
  if (hasLeftList) entryList.select(index);
  else entryList.selectFetched({ languages }, filter, next);
}

export function highlight(entry: Entry, highlighted: number): void {
  useDictionaryView.setState({ picks: { ...picksFor(entry), highlighted } });
}

export function moveHighlight(entry: Entry, by: number): void {
  const order = shownOrder(entry);
  highlight(entry, order[clampIndex(order.indexOf(picksFor(entry).highlighted) + by, order.length)] ?? 0);
}

/** Folding the weak candidates away takes the highlight off them, so that Enter accepts nothing unseen. */
export function unfoldWeak(entry: Entry, isUnfolded: boolean): void {
  if (!isUnfolded && !entry.draft.flat().includes(picksFor(entry).highlighted)) highlight(entry, 0);
  useDictionaryView.setState({ unfolded: isUnfolded ? entry.key : null });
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
  { source, target, title }: Example,
): Promise<void> {
  const example = { source, target, quotedFrom: title };
  const { draft } = useDictionaryView.getState();
  if (draft) {
    const { senses } = draft.article;
    const place =
      typeof sense === 'number'
        ? sense
        : senses.findIndex(({ translations }) => translations.some(({ text }) => text === sense));
    const at = place < 0 ? draft.sense : place;
    const old = senses[at] ?? newSense();
    if (old.examples.some((own) => own.source === source)) return;
    return changeDraft({
      ...draft.article,
      senses: senses.toSpliced(at, 1, { ...old, examples: [...old.examples, example] }),
    });
  }
  await call('dictionary.attach', { languages, key, sense, example });
  useDictionaryView.setState({ picks: null });
}

/** The candidates with little support, which are folded away at first. */
export function weakCandidates(entry: Entry): number[] {
  return shownOrder(entry).slice(entry.draft.flat().length);
}

/** Whether one of those is highlighted or ticked, which keeps them in view. */
export function picksWeak(entry: Entry, { highlighted, ticked }: Picks): boolean {
  return weakCandidates(entry).some(
    (index) => index === highlighted || ticked.includes(entry.candidates[index]!.translation),
  );
}

/** Accepts the candidate at a place in the list. One that is folded away is only shown, so that none is accepted unseen. */
export async function acceptNumbered(languages: Languages, entry: Entry, place: number): Promise<void> {
  const index = shownOrder(entry)[place];
  if (index === undefined) return;
  const showsWeak = useDictionaryView.getState().unfolded === entry.key || picksWeak(entry, picksFor(entry));
  if (!showsWeak && weakCandidates(entry).includes(index)) unfoldWeak(entry, true);
  else await decide(languages, entry, 'accepted', [entry.candidates[index]!]);
}
