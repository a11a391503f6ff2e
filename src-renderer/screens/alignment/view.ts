import type { SentenceRef } from '../../../src-main/api/contract.ts';
import { call } from '../../api/call.ts';
import { createView, showPlace } from '../../state/view.ts';

interface AlignmentView {
  readonly pair: number | null;
  readonly link: number;
}

export const useAlignmentView = createView<AlignmentView>('alignment', { pair: null, link: 0 });

export async function openInAlignment({ pair, sentence }: SentenceRef): Promise<void> {
  await showPlace({
    screen: 'alignment',
    id: pair,
    link: await call('alignment.locate', { pair, sentence }),
  });
}
