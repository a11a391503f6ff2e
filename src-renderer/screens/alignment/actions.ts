import type { AlignSettings, Link, LinkEdit, Span } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { notify } from '../../state/notice.ts';
import { Path } from './path.ts';
import { useAlignmentView } from './view.ts';

/**
 * What the keys do. Each action is queued and then fetches the current state, because what is on the screen
 * may still be one edit behind. A row of the list is one link or a folded run, and actions go by rows.
 */

/** More rows than any list has. */
const FARTHEST = 2 ** 30;

/** With `extend`, the selection runs from where it began to this link. */
function select(link: number, extend = false): void {
  useAlignmentView.setState((view) => ({ link, anchor: extend ? (view.anchor ?? view.link) : null }));
}

export function selectLink(link: number, extend = false): void {
  enqueue(() => select(link, extend));
}

/** The links of the selected row, or of the row `by` after it. It is null if the filter leaves no row. */
export function currentRow(
  id: number,
  by = 0,
  link = useAlignmentView.getState().link,
): Promise<Span | null> {
  const { list } = useAlignmentView.getState();
  return call('alignment.step', { id, view: list, link, by: Math.max(-FARTHEST, Math.min(FARTHEST, by)) });
}

export function moveSelection(id: number, by: number, extend = false): void {
  enqueue(async () => {
    const row = await currentRow(id, by);
    if (row) select(row.start, extend);
  });
}

/** Selects a link even if the list hides it: its run is unfolded, or the filter lifted. */
export async function revealLink(id: number, link: number): Promise<void> {
  const isShown = async (): Promise<boolean> => {
    const row = await currentRow(id, 0, link);
    return row?.start === link && row.end === link + 1;
  };
  const { list } = useAlignmentView.getState();
  if (!(await isShown())) {
    const [found] = (await call('alignment.rows', { id, offset: link, limit: 1 })).items;
    if (!found) return;
    const unfolded = [...list.unfolded, found.source.start + found.target.start];
    useAlignmentView.setState({ list: { onlyDoubtful: list.onlyDoubtful && found.doubtful, unfolded } });
  }
  select(link);
}

async function currentPath(id: number): Promise<Path> {
  return new Path(
    await call('alignment.outline', { id, view: useAlignmentView.getState().list, compact: true }),
  );
}

export function toggleFold(id: number): void {
  enqueue(async () => {
    const [path, row] = [await currentPath(id), await currentRow(id)];
    const run = row && path.runHolding(row.start);
    if (!run) return notify(t('alignment.no.fold'));
    const { list } = useAlignmentView.getState();
    const [first, last] = [path.position(run.start), path.position(run.end - 1)];
    const others = list.unfolded.filter((position) => position < first || position > last);
    const unfolded = others.length < list.unfolded.length ? others : [...others, first];
    useAlignmentView.setState({ list: { ...list, unfolded }, link: run.start, anchor: null });
  });
}

export function toggleDoubtful(): void {
  enqueue(() =>
    useAlignmentView.setState(({ list }) => ({
      list: { ...list, onlyDoubtful: !list.onlyDoubtful },
      anchor: null,
    })),
  );
}

/** The selected links: `last` is the last link of a folded row or of a range. */
interface Selection {
  readonly index: number;
  readonly last: number;
  readonly onlyDoubtful: boolean;
}

/** Edits the selection, then selects the result, or with `advance` what follows it. */
export function editLink(id: number, edit: (selection: Selection) => LinkEdit, advance = false): void {
  enqueue(async () => {
    const { anchor, list } = useAlignmentView.getState();
    const row = await currentRow(id);
    if (!row) return;
    const other = anchor === null ? row : (await currentRow(id, 0, anchor))!;
    const last = Math.max(row.end, other.end) - 1;
    // A folded row is taken whole, but a range passes over what the filter hides.
    const onlyDoubtful = list.onlyDoubtful && other.start !== row.start;
    const change = edit({ index: Math.min(row.start, other.start), last, onlyDoubtful });
    const { index, total } = await call('alignment.edit', { id, edit: change });
    select(Math.min(advance ? last + 1 : index, total - 1));
  });
}

export function pinLink(id: number, link: Link): void {
  enqueue(async () => select((await call('alignment.edit', { id, edit: { type: 'pin', link } })).index));
}

export function seekLink(id: number, kind: 'doubtful' | 'uneven', by: 1 | -1): void {
  enqueue(async () => {
    const [path, row] = [await currentPath(id), await currentRow(id)];
    if (!row) return notify(t('alignment.no.doubtful'));
    const from = by > 0 ? row.end - 1 : row.start;
    const link = path.seek(
      from,
      by,
      (index) =>
        (kind === 'doubtful' ? path.isDoubtful(index) : path.isUneven(index)) &&
        (!useAlignmentView.getState().list.onlyDoubtful || path.isDoubtful(index)),
    );
    if (link === undefined) return notify(t(`alignment.no.${kind}`));
    if ((link - from) * by <= 0) notify(t('alignment.wrapped'));
    select(link);
  });
}

/** Going back, the start of the present chapter comes first. */
export function seekChapter(id: number, by: 1 | -1, extend = false): void {
  enqueue(async () => {
    const [chapters, row] = [await call('alignment.chapters', { id }), await currentRow(id)];
    if (!row) return;
    for (const { link } of by > 0 ? chapters : chapters.toReversed()) {
      if (by > 0 ? link < row.end : link >= row.start) continue;
      // A selection stops short of the next heading, so that it holds whole chapters.
      const next = (await currentRow(id, extend && by > 0 ? -1 : 0, link))!;
      if (next.start !== row.start) return select(next.start, extend);
    }
    if (extend) select((await currentRow(id, by * FARTHEST))!.start, true);
    else notify(t('alignment.no.chapter'));
  });
}

export function realign(id: number, settings?: AlignSettings): void {
  inBackground(async () =>
    notify(t('alignment.realigned', { count: await call('alignment.realign', { id, settings }) })),
  );
}
