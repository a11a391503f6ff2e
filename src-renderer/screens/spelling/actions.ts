import type { OwnWord, TextRef, UnknownAt } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { unknownList, useSpellingView } from './view.ts';

export type Unknown = NonNullable<UnknownAt['word']>;
type Chosen = Pick<Unknown['corrections'][number], 'text'> & { readonly kind?: string };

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
  unknownList.select(left ?? index, left === null ? {} : { occurrence: occurrence ?? 0, correction });
  notify(t('spelling.replaced', { word: word.word, replacement: chosen.text, count }));
}

export async function keep(text: TextRef, { word }: Unknown, kind: OwnWord['kind']): Promise<void> {
  await call('spelling.keep', { text, words: [word], kind });
  // The next word is fetched ahead of the list, which takes longer.
  const { filter, index } = useSpellingView.getState();
  unknownList.selectFetched(
    { text },
    filter,
    await call('spelling.at', { text, filter, index, occurrence: 0 }),
  );
  notify(t(`spelling.kept.${kind}`, { word, count: 1 }));
}
