/**
 * The article in the editor, and its saving. The draft lives in the screen's view, and every change queues a write of
 * the latest text. What is not yet written is held apart from the view, so closing the editor cannot lose it.
 */
import type {
  Article,
  Entry,
  EntryCandidate,
  EntryFilter,
  Languages,
} from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { enqueue, saveTyped, unsavedEntries } from '../../../api/saving.ts';
import { EVERY_ENTRY, useDictionaryView, type Draft } from '../view.ts';
import { finished, isBlank, newSense } from './senses.ts';

const view = useDictionaryView;
const unsaved = unsavedEntries as Map<string, { draft: Draft; run: string; filter: EntryFilter }>;
/** The keys of the entries that drafts have become, by the drafts' ids. */
const createdKeys = new Map<string, string>();

/** Opens the editor on an entry, or on a new one. `picked` are the candidates that an unedited entry starts from. */
export function openDraft(languages: Languages, entry?: Entry, picked?: readonly EntryCandidate[]): void {
  const start: Article = entry?.article ?? { headword: '', labels: [], notes: [], senses: [] };
  const [first = newSense(), ...rest] = start.senses;
  const senses = [
    picked ? { ...first, translations: picked.flatMap(({ inArticle }) => inArticle) } : first,
    ...rest,
  ];
  const failed = [...unsaved.values()].find(
    ({ draft }) => draft.key === entry?.key && JSON.stringify(draft.languages) === JSON.stringify(languages),
  );
  const draft = {
    id: crypto.randomUUID(),
    languages,
    key: entry?.key,
    start,
    article: { ...start, partOfSpeech: picked?.[0]?.partOfSpeech ?? start.partOfSpeech, senses },
    sense: 0,
  };
  view.setState({ draft: failed?.draft ?? draft });
}

export function closeDraft(): void {
  view.setState({ draft: null });
}

export function patchDraft(fields: Partial<Draft>): void {
  view.setState(({ draft }) => ({ draft: draft && { ...draft, ...fields } }));
}

/** Typing in one field is one step to undo, and so is any other change. */
export function changeDraft(article: Article): void {
  patchDraft({ article });
  const { draft } = view.getState();
  const field = window.event?.type === 'input' ? (window.event.target as Element).id : '';
  if (draft) saveDraft(draft, field || crypto.randomUUID());
}

export function saveDraft(draft: Draft, run = 'headword'): void {
  if (draft.key === undefined && isBlank(draft.article)) return;
  unsaved.set(draft.id, { draft, run: `${draft.id} ${run}`, filter: view.getState().filter });
  enqueue(writeUnsaved);
}

/** A draft that cannot be written does not hold up the others. */
export function writeUnsaved(): Promise<void> {
  return saveTyped(async () => {
    const failures: unknown[] = [];
    for (const id of unsaved.keys()) await write(id).catch((error: unknown) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  });
}

async function write(id: string): Promise<void> {
  const latest = unsaved.get(id)!;
  const { draft, run, filter } = latest;
  const known = keyOf(draft);
  const article = finished(draft.article, draft.start, t('editor.noHeadword'));
  const key = await call('dictionary.write', { languages: draft.languages, key: known, article, run });
  if (known === undefined) createdKeys.set(id, key);
  if (unsaved.get(id) === latest) unsaved.delete(id);
  await followEntry(draft, filter, key, known === undefined);
}

/** Keeps the selection on the entry being edited, which a new headword moves. A new entry is shown whatever the filter. */
async function followEntry(
  { id, languages }: Draft,
  filterWhenTyped: EntryFilter,
  key: string,
  isNew: boolean,
): Promise<void> {
  const { draft, filter: current, index: start } = view.getState();
  // The editor may have been closed on the entry, but the user has not gone elsewhere.
  const isStillThere = (): boolean => {
    const now = view.getState();
    return now.draft ? now.draft.id === id : now.filter === filterWhenTyped && now.index === start;
  };
  if (!isStillThere()) return;
  if (isNew && draft) patchDraft({ key });
  for (const filter of isNew ? [current, { ...EVERY_ENTRY, order: current.order }] : [current]) {
    const index = await call('dictionary.locate', { languages, filter, key });
    if (index !== null) return void (isStillThere() && view.setState({ index, filter }));
  }
}

/** The key of a draft's entry, once the steps queued so far have run. */
export function keyOf(draft: Draft): string | undefined {
  return draft.key ?? createdKeys.get(draft.id);
}

export function isUnsaved(draft: Draft): boolean {
  return unsaved.has(draft.id);
}

/** Makes a sense an entry of its own, with the same headword. */
export function splitOffSense(index: number): void {
  const sense = view.getState().draft!.article.senses[index]!;
  enqueue(async () => {
    const { draft } = view.getState();
    if (!draft) return;
    const without = (article: Article): Article => ({
      ...article,
      senses: article.senses.filter((one) => one !== sense),
    });
    const article = finished(without(draft.article), draft.start, t('editor.noHeadword'));
    const { headword, partOfSpeech, doNotPublish } = article;
    const splitOff = [{ headword, partOfSpeech, doNotPublish, labels: [], notes: [], senses: [sense] }];
    await call('dictionary.save', { languages: draft.languages, key: keyOf(draft), article, splitOff });
    const now = view.getState().draft;
    if (now?.id === draft.id) patchDraft({ article: without(now.article) });
  });
}

// A new entry waits for the whole of its headword, which becomes its key. However the editor closes, that is saved.
view.subscribe(({ draft }, { draft: before }) => {
  if (before && before.id !== draft?.id && keyOf(before) === undefined) saveDraft(before);
});
