import type { SentenceRef } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { createView, showPlace } from '../../state/view.ts';

interface AlignmentView {
  readonly pair: number | null;
  readonly link: number;
  /** The table of all texts is shown in the place of one. */
  readonly inTable: boolean;
  readonly order: { readonly column: string; readonly isDescending: boolean } | null;
}

export const useAlignmentView = createView<AlignmentView>('alignment', {
  pair: null,
  link: 0,
  inTable: false,
  order: null,
});

export function showPair(pair: number): void {
  useAlignmentView.setState({ pair, link: 0, inTable: false });
}

export async function openInAlignment({ pair, sentence }: SentenceRef): Promise<void> {
  await showPlace({
    screen: 'alignment',
    id: pair,
    link: await call('alignment.locate', { pair, sentence }),
  });
}
