import type { StoreApi, UseBoundStore } from 'zustand';
import { enqueue } from '../../api/saving.ts';
import { clampIndex, listShortcuts, useShortcuts } from '../commands/shortcuts.ts';

interface ReviewView {
  readonly filter: unknown;
  /** The selected row of the filtered list. It may be past the end after an edit has shortened the list. */
  readonly index: number;
}

interface Position {
  readonly index: number;
  readonly total: number;
}

/** `Subject` is the arguments that say which list is meant, such as `{ languages }`. */
interface Source<Subject, View extends ReviewView, Key, At extends Position, Item> {
  readonly view: UseBoundStore<StoreApi<View>>;
  /** The fields of the view that are reset whenever a row is selected. */
  readonly resetOnSelect?: Partial<NoInfer<View>>;
  /** Fetches the row that a view selects, or the nearest row. */
  readonly at: (subject: Subject, view: View) => Promise<At>;
  readonly itemOf: (at: At) => Item | null | undefined;
  /** Puts a result of `at` in the query cache, for a screen that shows the selected row in full. */
  readonly cache?: (subject: Subject, view: View, at: At) => void;
  readonly locate: (subject: Subject, filter: View['filter'], key: Key) => Promise<number | null>;
  /** Returns the filter that hides nothing, in the same order as the given one. */
  readonly unfiltered: (filter: View['filter']) => View['filter'];
}

export interface ReviewList<Subject, View extends ReviewView, Key, At, Item> {
  readonly view: UseBoundStore<StoreApi<View>>;
  readonly select: (index: number, fields?: Partial<View>) => void;
  /** Selects a row that the service has just returned for a filter, so that the screen need not fetch it again. */
  readonly selectFetched: (subject: Subject, filter: View['filter'], at: At) => void;
  /** Changes the filter, or some fields of it, and selects the first row. */
  readonly changeFilter: (change: Partial<View['filter']>) => void;
  /** Queues a move of the selection, which stops at either end. */
  readonly move: (subject: Subject, by: number) => void;
  /** Queues an action on the selected row, fetched when its turn comes: the screen may be one edit behind the keys. */
  readonly withSelected: (subject: Subject, act: (item: Item, at: At) => unknown) => void;
  /** Selects the row with a key and sets `fields`, clearing the filter if it hides the row. Returns whether it exists. */
  readonly goTo: (subject: Subject, key: Key, fields?: Partial<View>) => Promise<boolean>;
}

/** The selection in a list that the user goes through from the keyboard. The service's half is `api/review-list.ts`. */
export function createReviewList<Subject, View extends ReviewView, Key, At extends Position, Item>(
  source: Source<Subject, View, Key, At, Item>,
): ReviewList<Subject, View, Key, At, Item> {
  const { view } = source;
  const selecting = (index: number): View => ({ ...view.getState(), ...source.resetOnSelect, index });
  const select = (index: number, fields?: object): void => view.setState({ ...selecting(index), ...fields });
  const selectFetched = (subject: Subject, filter: View['filter'], at: At): void => {
    source.cache?.(subject, { ...selecting(at.index), filter }, at);
    select(at.index);
  };
  return {
    view,
    select,
    selectFetched,
    changeFilter(change) {
      const { filter } = view.getState();
      select(0, { filter: typeof filter === 'object' ? { ...filter, ...change } : change });
    },
    move: (subject, by) =>
      enqueue(async () => {
        const { filter, index } = view.getState();
        const from = (start: number): Promise<At> =>
          source.at(subject, { ...selecting(clampIndex(start + by, Number.MAX_SAFE_INTEGER)), filter });
        const at = await from(index);
        selectFetched(subject, filter, index < at.total ? at : await from(at.total - 1));
      }),
    withSelected: (subject, act) =>
      enqueue(async () => {
        const at = await source.at(subject, view.getState());
        const item = source.itemOf(at);
        if (item) await act(item, at);
      }),
    async goTo(subject, key, fields) {
      const current = view.getState().filter;
      for (const filter of new Set([current, source.unfiltered(current)])) {
        const index = await source.locate(subject, filter, key);
        if (index === null) continue;
        select(index, { ...fields, filter });
        return true;
      }
      return false;
    },
  };
}

interface ListProps<Args> {
  readonly args: Args;
  readonly isMain: true;
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

/** Binds the keys that move through a review list, and returns the props of its `PagedList`. */
export function useReviewList<Subject, View extends ReviewView, Key, At, Item>(
  list: ReviewList<Subject, View, Key, At, Item>,
  subject: Subject,
  total = Infinity,
): ListProps<Subject & { filter: View['filter'] }> {
  const filter = list.view((view) => view.filter);
  const index = list.view((view) => view.index);
  useShortcuts(listShortcuts((by) => list.move(subject, by)));
  return {
    args: { ...subject, filter },
    isMain: true,
    selected: clampIndex(index, total),
    onSelect: (clicked) => enqueue(() => list.select(clicked)),
  };
}
