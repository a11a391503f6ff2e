import { memo, type ReactNode } from 'react';
import type { Side } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/commands/CommandBar.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { listShortcuts, useShortcuts } from '../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { editLink, moveSelection, seekLink } from './actions.ts';

type Plain = 'confirm' | 'confirmAbove' | 'release' | 'merge' | 'split' | 'unlink';
type Name = Plain | 'pull' | 'push' | 'rewrite' | 'doubtful' | 'uneven';

export const LinkCommands = memo(function LinkCommands({
  id,
  onRewrite,
}: {
  id: number;
  onRewrite: () => void;
}): ReactNode {
  useShortcuts(listShortcuts((by) => moveSelection(id, by)));
  const previous = (kind: 'doubtful' | 'uneven', keys: string): Command => ({
    label: t(`links.previous.${kind}`),
    keys: [keys],
    run: () => seekLink(id, kind, -1),
  });
  useCommands([previous('doubtful', 'Shift+D'), previous('uneven', 'Shift+N')]);
  const command = (name: Name, keys: Command['keys'], run: () => void): Command => ({
    keys,
    ...labelAndHint(`alignment.do.${name}`),
    run,
  });
  const edit = (type: Plain, keys: Command['keys'], advance = 0): Command =>
    command(type, keys, () => editLink(id, (index) => ({ type, index }), advance));
  const shift = (type: 'pull' | 'push', side: Side, key: string): Command =>
    command(type, [key], () => editLink(id, (index) => ({ type, index, side })));

  return (
    <CommandBar
      groups={[
        {
          commands: [
            edit('confirm', ['Enter', 'C'], 1),
            edit('confirmAbove', ['A'], 1),
            edit('release', ['U']),
          ],
        },
        {
          commands: [
            edit('merge', ['M']),
            edit('split', ['S']),
            edit('unlink', ['X']),
            command('rewrite', ['E'], onRewrite),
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
        {
          title: t('alignment.next'),
          commands: [
            command('doubtful', ['D'], () => seekLink(id, 'doubtful', 1)),
            command('uneven', ['N'], () => seekLink(id, 'uneven', 1)),
          ],
        },
      ]}
    />
  );
});
