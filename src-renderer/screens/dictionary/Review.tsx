import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ToggleButton } from 'react-aria-components';
import type { Entry, EntryFilter, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { inTurn } from '../../api/saving.ts';
import { PagedList } from '../../components/PagedList.tsx';
import { Panes } from '../../components/Panes.tsx';
import { clampIndex, holdShortcuts } from '../../components/shortcuts.ts';
import { useView } from '../../state/view.ts';
import { selectEntry, withEntry } from './actions.ts';
import { EditEntryDialog } from './EditEntryDialog.tsx';
import { EntryCommands } from './EntryCommands.tsx';
import { EntryDetail } from './EntryDetail.tsx';
import { EntryRow } from './EntryRow.tsx';

export function changeFilter(change: Partial<EntryFilter>): void {
  useView.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
  selectEntry(0);
}

/** The entries on the left, and the selected one in full on the right. */
export function Review({
  languages,
  counts,
}: {
  languages: Languages;
  counts: Record<EntryStatus, number>;
}): ReactNode {
  const filter = useView((view) => view.filter);
  const wanted = useView((view) => view.entry);
  const total = useApi(
    'dictionary.entries',
    { languages, filter, offset: 0, limit: 1 },
    { keep: true },
  )?.total;
  const index = clampIndex(wanted, total ?? Infinity);
  const entry = useApi('dictionary.entries', { languages, filter, offset: index, limit: 1 }, { keep: true })
    ?.items[0];
  const [editing, setEditing] = useState<Entry | null>(null);
  const edit = (): void => {
    const release = holdShortcuts();
    withEntry(languages, (chosen) => flushSync(() => setEditing(chosen)));
    inTurn(release);
  };
  const all = { all: counts.open + counts.accepted + counts.rejected, ...counts };

  return (
    <>
      <Panes share={38}>
        <>
          <div className="pane-head filters" role="group" aria-label={t('dictionary.filter')}>
            {(['all', 'open', 'accepted', 'rejected'] as const).map((status) => (
              <ToggleButton
                key={status}
                className="quiet"
                preventFocusOnPress
                isSelected={filter.status === status}
                onChange={() => inTurn(() => changeFilter({ status }))}
              >
                {t(`dictionary.status.${status}`)}
                <span className="figure">{t('common.number', { number: all[status] })}</span>
              </ToggleButton>
            ))}
          </div>
          <PagedList
            method="dictionary.entries"
            args={{ languages, filter }}
            label={t('dictionary.entries')}
            className="entries"
            rowHeight={30}
            isMain
            selected={index}
            empty={t(filter.search ? 'dictionary.noMatches' : 'dictionary.noneHere')}
            onSelect={(clicked) => inTurn(() => selectEntry(clicked))}
            onOpen={edit}
          >
            {(item) => <EntryRow entry={item} languages={languages} />}
          </PagedList>
        </>
        {entry && <EntryDetail entry={entry} languages={languages} />}
      </Panes>
      <EntryCommands languages={languages} onEdit={edit} />
      {editing && <EditEntryDialog entry={editing} languages={languages} onClose={() => setEditing(null)} />}
    </>
  );
}
