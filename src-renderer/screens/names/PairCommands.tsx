import type { ReactNode } from 'react';
import type { Compared, NamePair, PairIds, PairVerdict } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { CommandBar, type CommandGroup } from '../../components/commands/CommandBar.tsx';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { command } from './commands.ts';
import { pairList, useNamesView } from './view.ts';

const idsOf = ({ first, second }: NamePair): PairIds | null =>
  second && { first: first.id, second: second.id };

export function PairCommands({
  lists,
  groups,
}: {
  lists: Compared;
  groups: readonly CommandGroup[];
}): ReactNode {
  /** `act` returns how many rows the selection moves. */
  const onPair = (act: (pair: NamePair) => Promise<number>) => (): void =>
    pairList.withSelected({ lists }, async (pair, { index, total }) =>
      pairList.select(clampIndex(index + (await act(pair)), total)),
    );
  const judge = (verdict: PairVerdict | null): (() => void) =>
    onPair(async (selected) => {
      const pair = idsOf(selected);
      if (pair) await call('names.judge', { lists, pair, verdict });
      const staysListed = !pair || ['all', verdict ?? 'open'].includes(useNamesView.getState().filter);
      return Number(staysListed && verdict !== null);
    });
  const remove = (side: 'first' | 'second'): (() => void) =>
    onPair(async (selected) => {
      const { id: nameId, name } = selected[side]!;
      await call('names.removeName', {
        id: lists.id,
        nameId,
        shownIn: { other: lists.other, pair: idsOf(selected)! },
      });
      notify(t('common.removed', { title: name }));
      return 0;
    });

  const verdicts = [
    command('same', ['Enter', 'A'], judge('same')),
    command('different', ['R', 'X'], judge('different')),
    command('reopen', ['U'], judge(null)),
  ];
  const removals = [
    command('removeLater', ['Delete', 'Backspace'], remove('first')),
    command('removeEarlier', ['Shift+Delete', 'Shift+Backspace'], remove('second')),
  ];
  return (
    <CommandBar
      groups={[
        { commands: verdicts },
        ...(lists.id === lists.other ? [{ commands: removals }] : []),
        ...groups,
      ]}
    />
  );
}
