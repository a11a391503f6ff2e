import type { OwnWord, TextRef, UnknownAt } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { remember } from '../../api/queries.ts';
import { inTurn } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { selectWord, useSpellingView } from './view.ts';

export type Unknown = NonNullable<UnknownAt['word']>;
type Chosen = Pick<Unknown['corrections'][number], 'text'> & { readonly kind?: string };

/** Acts on the selected word as it is when its turn comes: the screen may still be one edit behind the keys. */
export function withWord(text: TextRef, act: (word: Unknown, at: UnknownAt) => unknown): void {
  inTurn(async () => {
    const { filter, index, occurrence } = useSpellingView.getState();
    const at = await call('spelling.at', { text, filter, index, occurrence });
    if (at.word) await act(at.word, at);
  });
}

export function moveSelection(text: TextRef, by: number): void {
  withWord(text, (_, { index, total }) => selectWord(clampIndex(index + by, total)));
}

export function highlighted({ corrections }: Unknown): Chosen | undefined {
  return corrections[clampIndex(useSpellingView.getState().correction, corrections.length)];
}

/** A word that still has occurrences stays selected, wherever its lower count now puts it. */
export async function replace(
  text: TextRef,
  word: Unknown,
  chosen: Chosen,
  scope: 'one' | 'all',
): Promise<void> {
  const { key } = word;
  const occurrence = scope === 'one' ? word.occurrence : undefined;
  const replacement = { text: chosen.text, joins: chosen.kind === 'joined', occurrence };
  const count = await call('spelling.replace', { text, key, replacement });
  const { filter, index, correction } = useSpellingView.getState();
  const left = count < word.count ? await call('spelling.locate', { text, filter, key }) : null;
  selectWord(left ?? index, left === null ? {} : { occurrence: occurrence ?? 0, correction });
  notify(t('spelling.replaced', { word: word.word, replacement: chosen.text, count }));
}

/** Asks for the word ahead of the list, which takes longer. */
async function showWord(text: TextRef, index: number): Promise<void> {
  const place = { text, filter: useSpellingView.getState().filter, index, occurrence: 0 };
  remember('spelling.at', place, await call('spelling.at', place));
  selectWord(index);
}

export async function keep(text: TextRef, { word }: Unknown, kind: OwnWord['kind']): Promise<void> {
  await call('spelling.keep', { text, words: [word], kind });
  await showWord(text, useSpellingView.getState().index);
  notify(t(`spelling.kept.${kind}`, { word, count: 1 }));
}
