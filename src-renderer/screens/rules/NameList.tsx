import { Check, Plus } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Coverage, TranscribedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { pickFile } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { IS_MAC } from '../../components/commands/chords.ts';
import { useCommands } from '../../components/commands/commands.ts';
import { clampIndex, listShortcuts, useShortcuts } from '../../components/commands/shortcuts.ts';
import { openOn } from '../../components/forms/open-on.ts';
import { Marked } from '../../components/layout/Marked.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { EditNameDialog } from './EditNameDialog.tsx';
import { ImportNamesDialog } from './ImportNamesDialog.tsx';
import { filterNames, NameFilters } from './NameFilters.tsx';
import { Variant } from './Variant.tsx';
import { useRulesView } from './view.ts';

function NameRow({
  name,
  expected,
  grade,
  gaps,
  variants: [first = '', ...others],
}: TranscribedName): ReactNode {
  return (
    <>
      <span>
        <Marked text={name} marks={gaps.map((gap) => ({ ...gap, className: 'gap' }))} />
      </span>
      <span className="clip">
        <Variant text={first} />
        {grade === 'right' && <Check className="good" role="img" aria-label={t('rules.asExpected')} />}
        {expected && grade !== 'right' && (
          <span className="hint warning">{t('rules.expected', { expected })}</span>
        )}
        {others.length > 0 && <span className="hint">{others.join(', ')}</span>}
      </span>
    </>
  );
}

function AddName({ onAdd }: { onAdd: (names: string) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const input = useRef<HTMLInputElement>(null);
  useCommands([{ label: t('rules.addName'), keys: ['N'], run: () => input.current?.focus() }]);
  // A tab cannot be typed here, so an arrow or an equals sign stands for it.
  const add = (text: string): void => onAdd(text.replace(/ *(->|→|=) */g, '\t'));
  return (
    <form
      className="search add-name"
      title={t('rules.addName.hint')}
      onSubmit={(event) => {
        event.preventDefault();
        if (typed.trim()) add(typed);
        setTyped('');
      }}
    >
      <Plus />
      <input
        ref={input}
        aria-label={t('rules.addName')}
        placeholder={t('rules.addName')}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text/plain');
          if (!/[\n\t]/.test(text.trim())) return;
          event.preventDefault();
          add(text);
        }}
      />
    </form>
  );
}

interface Props {
  readonly id: number;
  readonly coverage: Coverage | undefined;
  /** The number of names that the filter lets through, and the selected row among them. */
  readonly shown: number;
  readonly selected: number;
}

export function NameList({ id, coverage, shown, selected }: Props): ReactNode {
  const total = useApi('trial.size', { id }) ?? 0;
  const places = useApi('trial.places', { id }) ?? false;
  const filter = useRulesView((view) => view.nameFilter);
  const [editing, setEditing] = useState<TranscribedName | null>(null);
  const [imported, setImported] = useState<File | null>(null);

  const add = (names: string): void =>
    enqueue(async () => {
      const name = await call('trial.addNames', { id, names });
      useRulesView.setState({ name, nameFilter: { kind: 'all' } });
    });
  const row = (): number => clampIndex(useRulesView.getState().name, shown);
  const selectedName = async (): Promise<TranscribedName | undefined> =>
    (await call('trial.names', { id, filter, offset: row(), limit: 1 })).items[0];
  const remove = (): void =>
    enqueue(async () => {
      const item = await selectedName();
      if (item) await call('trial.removeNames', { id, index: item.index });
    });
  const edit = (): void => openOn(selectedName, setEditing);

  useShortcuts({
    ...listShortcuts((by) => enqueue(() => useRulesView.setState({ name: clampIndex(row() + by, shown) }))),
    Delete: remove,
    // A Mac's delete key reports itself as this.
    Backspace: IS_MAC ? remove : undefined,
    E: edit,
  });

  return (
    <>
      <div className="pane-head">
        <h2>
          {filter.kind === 'all'
            ? t(places ? 'rules.places' : 'rules.names', { count: total })
            : t('rules.namesShown', { shown, total })}
        </h2>
        <span className="spacer" />
        <AddName onAdd={add} />
        <ActionMenu
          className="quiet"
          groups={[
            [{ label: t('rules.importNames'), run: () => pickFile(setImported) }],
            [
              {
                label: t('rules.markPlaces'),
                checked: places,
                run: () => enqueue(() => call('trial.markPlaces', { id, places: !places })),
              },
              {
                label: t('rules.filter.gaps'),
                checked: filter.kind === 'gaps',
                run: () => filterNames({ kind: filter.kind === 'gaps' ? 'all' : 'gaps' }),
              },
            ],
            [
              { label: t('rules.editName'), keys: ['E'], run: edit },
              { label: t('rules.removeName'), keys: ['Delete'], run: remove },
              { label: t('rules.removeNames'), run: () => enqueue(() => call('trial.removeNames', { id })) },
            ],
          ]}
        >
          {t('rules.list')}
        </ActionMenu>
      </div>
      <NameFilters coverage={coverage} filter={filter} />
      <PagedList
        method="trial.names"
        args={{ id, filter }}
        label={t('rules.namesLabel')}
        className="names"
        rowHeight={30}
        isMain
        selected={selected}
        empty={t(total === 0 ? 'rules.noNames' : 'rules.noSuchNames')}
        onSelect={(name) => useRulesView.setState({ name })}
        onOpen={edit}
      >
        {(item) => <NameRow {...item} />}
      </PagedList>
      {imported && <ImportNamesDialog id={id} file={imported} onClose={() => setImported(null)} />}
      {editing && <EditNameDialog id={id} item={editing} onClose={() => setEditing(null)} />}
    </>
  );
}
