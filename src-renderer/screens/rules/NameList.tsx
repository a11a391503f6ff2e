import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { TranscribedName, Upload } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { pickFile, readUpload } from '../../api/files.ts';
import { inTurn } from '../../api/saving.ts';
import { ActionMenu } from '../../components/ActionMenu.tsx';
import { PagedList } from '../../components/PagedList.tsx';
import { clampIndex, listShortcuts, useShortcuts } from '../../components/shortcuts.ts';
import { useView } from '../../state/view.ts';
import { Variant } from './Variant.tsx';

function NameRow({ name, expected, variants: [first = '', ...others] }: TranscribedName): ReactNode {
  return (
    <>
      <span>{name}</span>
      <span className="clip">
        <Variant text={first} />
        {expected && expected !== first && (
          <span className="hint warning">{t('rules.expected', { expected })}</span>
        )}
        {others.length > 0 && <span className="hint">{others.join(', ')}</span>}
      </span>
    </>
  );
}

export function NameList({
  id,
  total,
  selected,
}: {
  id: number;
  total: number;
  selected: number;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const add = (names: string | Promise<Upload>): void =>
    inTurn(async () => useView.setState({ name: await call('rules.addNames', { id, names: await names }) }));
  const current = (): number => clampIndex(useView.getState().name, total);
  const removeSelected = (): void => inTurn(() => call('rules.removeNames', { id, index: current() }));
  useShortcuts({
    ...listShortcuts((by) => inTurn(() => useView.setState({ name: clampIndex(current() + by, total) }))),
    Delete: removeSelected,
  });

  return (
    <>
      <div className="pane-head">
        <h2>{t('rules.names', { count: total })}</h2>
        <span className="spacer" />
        <form
          className="search add-name"
          onSubmit={(event) => {
            event.preventDefault();
            if (typed.trim()) add(typed);
            setTyped('');
          }}
        >
          <Plus />
          <input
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
        <ActionMenu
          className="quiet"
          groups={[
            [{ label: t('rules.importNames'), run: () => pickFile((file) => add(readUpload(file))) }],
            [
              { label: t('rules.removeName'), detail: 'Delete', run: removeSelected },
              { label: t('rules.removeNames'), run: () => inTurn(() => call('rules.removeNames', { id })) },
            ],
          ]}
        >
          {t('rules.list')}
        </ActionMenu>
      </div>
      <PagedList
        method="rules.names"
        args={{ id }}
        label={t('rules.namesLabel')}
        className="names"
        rowHeight={30}
        isMain
        selected={selected}
        empty={t('rules.noNames')}
        onSelect={(name) => useView.setState({ name })}
      >
        {(item) => <NameRow {...item} />}
      </PagedList>
    </>
  );
}
