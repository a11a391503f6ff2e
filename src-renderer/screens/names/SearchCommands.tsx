import type { ReactNode } from 'react';
import type { NumberedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { enqueue } from '../../api/saving.ts';
import { CommandBar, type CommandGroup } from '../../components/commands/CommandBar.tsx';
import { clampIndex, listShortcuts, useShortcuts } from '../../components/commands/shortcuts.ts';
import { openOn } from '../../components/forms/open-on.ts';
import { notify } from '../../state/notice.ts';
import { command } from './commands.ts';
import { SEARCH_MODES } from './MethodFields.tsx';
import { fetchRow, searchOf, useNamesView, type Selection } from './view.ts';

function selection(id: number): Promise<Selection<NumberedName>> {
  return fetchRow(useNamesView.getState().row, (range) =>
    call('names.rows', { id, search: searchOf(), ...range }),
  );
}

export function editSelected(id: number, onEdit: (name: NumberedName) => void): void {
  openOn(async () => (await selection(id)).item, onEdit);
}

interface Props {
  readonly id: number;
  readonly tabCommands: CommandGroup;
  readonly onEdit: (name: NumberedName | 'new') => void;
}

export function SearchCommands({ id, tabCommands, onEdit }: Props): ReactNode {
  const onName = (act: (name: NumberedName) => unknown) => (): void =>
    enqueue(async () => {
      const { item } = await selection(id);
      if (item) await act(item);
    });
  const remove = async ({ id: nameId, name }: NumberedName): Promise<void> => {
    await call('names.removeName', { id, nameId });
    notify(t('common.removed', { title: name }));
  };
  useShortcuts(
    listShortcuts((by) =>
      enqueue(async () => {
        const { index, total } = await selection(id);
        useNamesView.setState({ row: clampIndex(index + by, total) });
      }),
    ),
  );
  const modes = SEARCH_MODES.map((by, at) =>
    command(by, [String(at + 1)], () =>
      enqueue(() => useNamesView.setState(({ method }) => ({ method: { ...method, by }, row: 0 }))),
    ),
  );
  const commands = [
    command('add', ['N'], () => openOn(() => 'new' as const, onEdit)),
    command('edit', ['E', 'Enter'], () => editSelected(id, onEdit)),
    command('remove', ['Delete', 'Backspace'], onName(remove)),
    command(
      'similar',
      ['F'],
      onName(({ name }) => useNamesView.setState({ query: name, row: 0 })),
    ),
  ];
  return <CommandBar groups={[{ commands }, { commands: modes }, tabCommands]} />;
}
