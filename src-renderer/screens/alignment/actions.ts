import type { AlignSettings, LinkEdit } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { Path } from './path.ts';
import { useAlignmentView } from './view.ts';

/**
 * What the keys do. Each action is queued and then fetches the current state, because what is on the screen
 * may still be one edit behind.
 */

export function selectLink(link: number): void {
  enqueue(() => useAlignmentView.setState({ link }));
}

export async function currentLink(id: number, by = 0): Promise<number> {
  const { total } = await call('alignment.rows', { id, offset: 0, limit: 1 });
  return clampIndex(clampIndex(useAlignmentView.getState().link, total) + by, total);
}

export function moveSelection(id: number, by: number): void {
  enqueue(async () => useAlignmentView.setState({ link: await currentLink(id, by) }));
}

/** Edits the selected link, then selects the result, or the link `advance` places after it. */
export function editLink(id: number, edit: (index: number) => LinkEdit, advance = 0): void {
  enqueue(async () => {
    const { index, total } = await call('alignment.edit', {
      id,
      edit: edit(useAlignmentView.getState().link),
    });
    useAlignmentView.setState({ link: clampIndex(index + advance, total) });
  });
}

export function seekLink(id: number, kind: 'doubtful' | 'uneven', by: 1 | -1): void {
  enqueue(async () => {
    const path = new Path(await call('alignment.outline', { id }));
    const from = clampIndex(useAlignmentView.getState().link, path.length);
    const link = path.seek(from, by, (index) =>
      kind === 'doubtful' ? path.isDoubtful(index) : path.isUneven(index),
    );
    if (link === undefined) return notify(t(`alignment.no.${kind}`));
    if ((link - from) * by <= 0) notify(t('alignment.wrapped'));
    useAlignmentView.setState({ link });
  });
}

export function realign(id: number, settings?: AlignSettings): void {
  inBackground(async () =>
    notify(t('alignment.realigned', { count: await call('alignment.realign', { id, settings }) })),
  );
}
