import type { OwnWord, TextRef, UnknownAt } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { unknownList, useSpellingView } from './view.ts';

export type Unknown = NonNullable<UnknownAt['word']>;
type Chosen = Pick<Unknown['corrections'][number], 'text'> & { readonly kind?: string };

/** What Enter may do to a word, the usual thing first. A word that does not seem a mistake is first of all accepted. */
export function choicesOf({
  isSuspect,
  corrections,
}: Unknown): (Unknown['corrections'][number] | 'accept')[] {
  return isSuspect ? [...corrections] : ['accept', ...corrections];
}

export function highlighted(
  word: Unknown,
  at = useSpellingView.getState().correction,
): Chosen | 'accept' | undefined {
  const choices = choicesOf(word);
  return choices[clampIndex(at, choices.length)];
}

/** A foreign word is only passed over, so that it is never offered as a correction. */
export function accept(text: TextRef, word: Unknown): Promise<void> {
  return keep(text, word, word.group === 'foreign' ? 'ignored' : 'listed');
}

/** A word that still has occurrences stays selected, in its place. */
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
