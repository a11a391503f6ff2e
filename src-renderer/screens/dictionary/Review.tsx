import { useCallback, useState, type ReactNode } from 'react';
import type { Key } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Entry, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { Panes } from '../../components/layout/Panes.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import { pickedCandidates, withEntry } from './actions.ts';
import { closeDraft, openDraft } from './editor/draft.ts';
import { EntryCommands, type EntryDialog } from './EntryCommands.tsx';
import { EntryHistoryDialog } from './EntryHistoryDialog.tsx';
import { EntryPane } from './EntryPane.tsx';
import { EntryRow } from './EntryRow.tsx';
import { Filters } from './Filters.tsx';
import { FormsDialog } from './FormsDialog.tsx';
import { MergeDialog } from './MergeDialog.tsx';
import { entryList, useDictionaryView } from './view.ts';

type Opened = { dialog: 'merge' | 'forms' | 'history'; entry: Entry };

/** The entries on the left, and the selected one in full on the right. */
export function Review({
  languages,
  counts,
}: {
  languages: Languages;
  counts: Record<EntryStatus, number>;
}): ReactNode {
  const filter = useDictionaryView((view) => view.filter);
  const index = useDictionaryView((view) => view.index);
  const {
    entry = null,
    total,
    isApproximate,
    names = 0,
  } = useApi('dictionary.at', { languages, filter, index }, { keep: true }) ?? {};
  const listProps = useReviewList(entryList, { languages }, total);
  const isEditedListed = useDictionaryView(({ draft }) => !draft || draft.key === entry?.key);
  const [tab, setTab] = useState<Key>('entry');
  const [opened, setOpened] = useState<Opened | null>(null);

  const open = useCallback(
    (dialog: EntryDialog): void =>
      holdShortcuts(() => {
        if (dialog === 'add') return enqueue(() => flushSync(() => openDraft(languages)));
        withEntry(languages, (chosen) =>
          flushSync(() => {
            if (dialog === 'edit')
              return openDraft(languages, chosen, chosen.isEdited ? undefined : pickedCandidates(chosen));
            closeDraft();
            setOpened({ dialog, entry: chosen });
          }),
        );
      }),
    [languages],
  );
  const toggleTab = useCallback(() => setTab((shown) => (shown === 'entry' ? 'concordance' : 'entry')), []);
  const dialogProps = { languages, onClose: () => setOpened(null) };

  return (
    <>
      <Panes share={39}>
        <>
          <Filters languages={languages} counts={counts} shown={total ?? 0} names={names} />
          {isApproximate && entry && (
            <p className="hint near-matches" role="status">
              {t('dictionary.nearMatches')}
            </p>
          )}
          <PagedList
            method="dictionary.entries"
            {...listProps}
            selected={isEditedListed ? listProps.selected : null}
            label={t('dictionary.entries')}
            className="entries"
            rowHeight={30}
            empty={t(filter.search ? 'dictionary.noMatches' : 'dictionary.noneHere')}
            onOpen={() => open('edit')}
          >
            {(item) => <EntryRow entry={item} languages={languages} />}
          </PagedList>
        </>
        <EntryPane entry={entry} languages={languages} tab={tab} onTab={setTab} />
      </Panes>
      <EntryCommands languages={languages} onDialog={open} onConcordance={toggleTab} />
      {opened?.dialog === 'merge' && <MergeDialog {...dialogProps} entry={opened.entry} />}
      {opened?.dialog === 'forms' && <FormsDialog {...dialogProps} entry={opened.entry} />}
      {opened?.dialog === 'history' && <EntryHistoryDialog {...dialogProps} entry={opened.entry} />}
    </>
  );
}
