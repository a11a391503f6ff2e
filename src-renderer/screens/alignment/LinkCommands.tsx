import { memo, type ReactNode } from 'react';
import type { Side } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/commands/CommandBar.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { listShortcuts, useShortcuts } from '../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { editLink, moveSelection, seekLink, toggleFold } from './actions.ts';

type OfRange = 'confirm' | 'release' | 'unlink' | 'leaveOut';
type Name =
  OfRange | 'confirmAbove' | 'merge' | 'split' | 'pull' | 'push' | 'rewrite' | 'doubtful' | 'uneven';

export const LinkCommands = memo(function LinkCommands({
  id,
  onRewrite,
}: {
  id: number;
  onRewrite: () => void;
}): ReactNode {
  const extending = Object.entries(listShortcuts((by) => moveSelection(id, by, true))).map(([key, run]) => [
    `Shift+${key}`,
    run,
  ]);
  useShortcuts({
    ...listShortcuts((by) => moveSelection(id, by)),
    ...Object.fromEntries(extending),
    Escape: () => moveSelection(id, 0),
  });
  const previous = (kind: 'doubtful' | 'uneven', keys: string): Command => ({
    label: t(`links.previous.${kind}`),
    keys: [keys],
    run: () => seekLink(id, kind, -1),
  });
  useCommands([
    previous('doubtful', 'Shift+D'),
    previous('uneven', 'Shift+N'),
    { label: t('alignment.selectRange'), keys: ['Shift+ArrowDown', 'Shift+ArrowUp'] },
    { label: t('alignment.fold'), keys: ['Space'], run: () => toggleFold(id) },
  ]);
  const command = (name: Name, keys: Command['keys'], run: () => void): Command => ({
    keys,
    ...labelAndHint(`alignment.do.${name}`),
    run,
  });
  const edit = (type: OfRange, keys: Command['keys'], advance = false): Command =>
    command(type, keys, () => editLink(id, (selection) => ({ type, ...selection }), advance));
  const editFirst = (type: 'merge' | 'split', key: string): Command =>
    command(type, [key], () => editLink(id, ({ index }) => ({ type, index })));
  const shift = (type: 'pull' | 'push', side: Side, key: string): Command =>
    command(type, [key], () => editLink(id, ({ index }) => ({ type, index, side })));

  return (
    <CommandBar
      groups={[
        {
          commands: [
            edit('confirm', ['Enter', 'C'], true),
            command('confirmAbove', ['A'], () =>
              editLink(id, ({ last }) => ({ type: 'confirmAbove', index: last }), true),
            ),
            edit('leaveOut', ['L'], true),
            edit('release', ['U']),
          ],
        },
        {
          commands: [
            editFirst('merge', 'M'),
            editFirst('split', 'S'),
            edit('unlink', ['X']),
            command('rewrite', ['E'], onRewrite),
          ],
        },
        {
          title: t('alignment.next'),
          commands: [
            command('doubtful', ['D'], () => seekLink(id, 'doubtful', 1)),
            command('uneven', ['N'], () => seekLink(id, 'uneven', 1)),
          ],
        },
        {
          title: t('alignment.shift.source'),
          commands: [shift('pull', 'source', 'Q'), shift('push', 'source', 'W')],
        },
        {
          title: t('alignment.shift.target'),
          commands: [shift('pull', 'target', 'O'), shift('push', 'target', 'P')],
        },
      ]}
    />
  );
});
