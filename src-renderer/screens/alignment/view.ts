import type { LinkRow, ListView, SentenceRef } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { createView, showPlace } from '../../state/view.ts';

interface AlignmentView {
  readonly pair: number | null;
  readonly link: number;
  /** The other end of a selected range of links. */
  readonly anchor: number | null;
  readonly list: ListView;
  /** The table of all texts is shown in the place of one. */
  readonly inTable: boolean;
  readonly order: { readonly column: string; readonly isDescending: boolean } | null;
}

/** Where the user is in a pair that has just been opened. */
export const AT_START = { link: 0, anchor: null, list: { onlyDoubtful: false, unfolded: [] } };

export const useAlignmentView = createView<AlignmentView>('alignment', {
  pair: null,
  ...AT_START,
  inTable: false,
  order: null,
});

export function showPair(pair: number, inTable = false): void {
  useAlignmentView.setState({ pair, ...AT_START, inTable });
}

export async function openInAlignment({ pair, sentence }: SentenceRef): Promise<void> {
  const link = await call('alignment.locate', { pair, sentence });
  const [{ source, target }] = (await call('alignment.rows', { id: pair, offset: link, limit: 1 })).items as [
    LinkRow,
  ];
  useAlignmentView.setState({ pair, list: { onlyDoubtful: false, unfolded: [source.start + target.start] } });
  await showPlace({ screen: 'alignment', id: pair, link });
}
