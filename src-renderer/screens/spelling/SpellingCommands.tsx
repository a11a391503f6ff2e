import type { ReactNode } from 'react';
import type { TextRef } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/commands/CommandBar.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { clampIndex, useShortcuts } from '../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { notify } from '../../state/notice.ts';
import { openInAlignment } from '../alignment/view.ts';
import { accept, choicesOf, highlighted, keep, replace, type Unknown } from './actions.ts';
import { unknownList, useSpellingView } from './view.ts';

type Name =
  | 'leave'
  | 'all'
  | 'one'
  | 'retype'
  | 'listed'
  | 'ignored'
  | 'previous'
  | 'next'
  | 'earlier'
  | 'later'
  | 'show';

interface Props {
  readonly text: TextRef;
  /** The word on the screen, for the labels. A command acts on the word that is selected when its turn comes. */
  readonly word: Unknown | null | undefined;
  readonly onRetype: () => void;
}

export function SpellingCommands({ text, word: shown, onRetype }: Props): ReactNode {
  const isAccepting = useSpellingView((view) => shown && highlighted(shown, view.correction) === 'accept');
  const onWord = (act: (word: Unknown) => unknown) => (): void => unknownList.withSelected({ text }, act);
  const byNumber = Array.from({ length: 9 }, (_, index) => [
    index + 1,
    onWord((word) => word.corrections[index] && replace(text, word, word.corrections[index], 'all')),
  ]);
  useShortcuts(Object.fromEntries(byNumber));
  useCommands([{ label: t('spelling.do.numbered'), keys: ['1…9'] }]);

  const command = (name: Name, keys: string, run: () => void): Command => ({
    keys: [keys],
    ...labelAndHint(`spelling.do.${name}`),
    run,
  });
  const replacing = (scope: 'one' | 'all'): (() => void) =>
    onWord((word) => {
      const chosen = highlighted(word);
      if (chosen === 'accept')
        return scope === 'all' ? accept(text, word) : notify(t('spelling.corrections.choose'));
      return chosen ? replace(text, word, chosen, scope) : notify(t('spelling.corrections.none'));
    });
  const keeping = (kind: 'listed' | 'ignored'): (() => void) => onWord((word) => keep(text, word, kind));
  const correcting = (by: number): (() => void) =>
    onWord((word) => {
      const { length } = choicesOf(word);
      useSpellingView.setState((view) => ({
        correction: clampIndex(clampIndex(view.correction, length) + by, length),
      }));
    });
  const stepping = (by: number): (() => void) =>
    onWord(({ occurrence, count }) =>
      useSpellingView.setState({ occurrence: (occurrence + by + count) % count }),
    );
  const show = onWord(({ sentence }) => openInAlignment({ pair: text.pair, sentence }));

  return (
    <CommandBar
      groups={[
        {
          commands: [
            command(isAccepting ? 'leave' : 'all', 'Enter', replacing('all')),
            command('one', 'Shift+Enter', replacing('one')),
            command('retype', 'E', onRetype),
          ],
        },
        {
          commands: [command('listed', 'A', keeping('listed')), command('ignored', 'I', keeping('ignored'))],
        },
        {
          title: t('spelling.correction'),
          commands: [
            command('previous', 'ArrowLeft', correcting(-1)),
            command('next', 'ArrowRight', correcting(1)),
          ],
        },
        {
          title: t('spelling.place'),
          commands: [
            command('earlier', 'P', stepping(-1)),
            command('later', 'N', stepping(1)),
            command('show', 'O', show),
          ],
        },
      ]}
    />
  );
}
