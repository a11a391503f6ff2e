/** What the keys do. Each is queued and asks for the present lines itself, so that fast keys act on what the last one left. */
import type { ConcordanceLine, ConcordanceSummary, LineOrder } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { apiQuery, queryClient } from '../../../api/queries.ts';
import { enqueue } from '../../../api/saving.ts';
import { clampIndex } from '../../../components/commands/shortcuts.ts';
import { notify } from '../../../state/notice.ts';
import { openInAlignment } from '../../alignment/view.ts';
import { attach } from '../actions.ts';
import {
  changeView,
  questionOf,
  UNFILTERED,
  useConcordanceView,
  type ConcordanceView,
  type EntryRef,
} from './view.ts';

function withSummary(act: (summary: ConcordanceSummary, view: ConcordanceView) => unknown): void {
  enqueue(async () => {
    const view = useConcordanceView.getState();
    if (!view.languages || !view.query.trim()) return;
    const { queryKey } = apiQuery('concordance.summary', questionOf(view));
    const shown = queryClient.getQueryState<ConcordanceSummary>(queryKey);
    const fresh = shown?.isInvalidated ? undefined : shown?.data;
    await act(fresh ?? (await call('concordance.summary', questionOf(view))), view);
  });
}

function withLine(
  act: (line: ConcordanceLine, summary: ConcordanceSummary, view: ConcordanceView) => unknown,
): void {
  withSummary(async (summary, view) => {
    const range = { order: view.order, offset: clampIndex(view.index ?? 0, summary.total), limit: 1 };
    const line =
      shownExample(summary, view) ??
      (await call('concordance.lines', { ...questionOf(view), ...range })).items[0];
    if (line) await act(line, summary, view);
  });
}

/** The chosen collocation's example, until a line is selected. */
export function shownExample(
  { collocations }: ConcordanceSummary,
  view: ConcordanceView,
): ConcordanceLine | undefined {
  return view.index === null ? collocations.find(({ key }) => key === view.collocate)?.example : undefined;
}

/** The entry that gains examples and phrases: that of the word searched for, or else the one that the user came from. */
export function receivingEntry(
  summary: ConcordanceSummary | undefined,
  view: ConcordanceView,
): EntryRef | null {
  return (view.isHeadword ? null : summary?.entry) ?? view.origin;
}

export function moveSelection(by: number): void {
  withSummary(({ total }, { index }) => changeView({ index: clampIndex((index ?? -1) + by, total) }));
}

export function toggleOrder(order: LineOrder): void {
  enqueue(() =>
    changeView({ order: useConcordanceView.getState().order === order ? 'text' : order, index: 0 }),
  );
}

export function chooseTranslation(translation: string | undefined): void {
  changeView({ ...UNFILTERED, translation });
}

export function chooseCollocation(collocate: string | undefined): void {
  changeView({ collocate, index: collocate === undefined ? 0 : null });
}

/** The key after or before the chosen one. Past either end there is none, which shows all the lines. */
function neighbour(
  items: readonly { key: string }[],
  chosen: string | undefined,
  by: 1 | -1,
): string | undefined {
  const place = items.findIndex(({ key }) => key === chosen);
  return (place < 0 && by < 0 ? items.at(-1) : items[place + by])?.key;
}

export function stepTranslation(by: 1 | -1): void {
  withSummary(({ translations }, view) => chooseTranslation(neighbour(translations, view.translation, by)));
}

export function stepCollocation(by: 1 | -1): void {
  withSummary(({ collocations }, view) => chooseCollocation(neighbour(collocations, view.collocate, by)));
}

/** Takes the filters off, or closes the concordance if there are none. */
export function stepBack(): void {
  enqueue(() => {
    const { translation, collocate } = useConcordanceView.getState();
    changeView((translation ?? collocate) === undefined ? { languages: null } : UNFILTERED);
  });
}

export function showInAlignment(): void {
  withLine(openInAlignment);
}

/** Without a sense's place, the example goes to the sense that has its translation, or else to the first. */
export function addExample(place?: number): void {
  withLine(async (line, summary, view) => {
    const receiver = receivingEntry(summary, view);
    if (!receiver) return notify(t('concordance.noEntry'));
    const entry = await call('dictionary.entry', { languages: view.languages!, key: receiver.key });
    const { senses } = entry.article;
    if (place !== undefined && place >= senses.length) return;
    const words = line.side === 'source' ? line.translation : summary.headword;
    const isShown = (text: string): boolean => ` ${words} `.includes(` ${text.replaceAll('\u0301', '')} `);
    const own = senses.findIndex(({ translations }) => translations.some(({ text }) => isShown(text)));
    // An entry that nobody has written yet takes the candidate that the example shows.
    const candidate = entry.isEdited
      ? undefined
      : entry.candidates.find(({ translation }) => isShown(translation));
    await attach(view.languages!, entry, place ?? (own >= 0 ? own : (candidate?.translation ?? 0)), line);
    notify(t('concordance.exampleAdded', { headword: receiver.headword }));
  });
}

export function addSubentry(): void {
  withLine(async (line, summary, view) => {
    const chosen = summary.collocations.find(({ key }) => key === view.collocate);
    // A phrase that was searched for belongs under the entry that the user came from, even if it has one of its own.
    const receiver = chosen ? receivingEntry(summary, view) : view.origin;
    if (!receiver) return notify(t('concordance.noEntry'));
    const found = chosen ? [chosen.phrase, chosen.translation] : [summary.headword, line.translation];
    const [headword, translation] = summary.side === 'source' ? found : found.toReversed();
    if (!headword) return notify(t('concordance.noOriginal'));
    if (!chosen && (view.isHeadword || !summary.isPhrase)) return notify(t('concordance.noPhrase'));
    await call('concordance.addSubentry', {
      languages: view.languages!,
      key: receiver.key,
      headword,
      translation: translation || undefined,
      example: { source: line.source, target: line.target, quotedFrom: line.title },
    });
    notify(t('concordance.subentryAdded', { phrase: headword, headword: receiver.headword }));
  });
}
