import { useCallback, useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs, type Key } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { Entry, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { Panes } from '../../components/layout/Panes.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import { Concordance } from './Concordance.tsx';
import { EntryEditor } from './editor/EntryEditor.tsx';
import { EntryCommands, type EntryDialog } from './EntryCommands.tsx';
import { EntryDetail } from './EntryDetail.tsx';
import { EntryHistoryDialog } from './EntryHistoryDialog.tsx';
import { EntryRow } from './EntryRow.tsx';
import { Filters } from './Filters.tsx';
import { MergeDialog } from './MergeDialog.tsx';
import { entryList, useDictionaryView } from './view.ts';

type Opened = { dialog: 'add' } | { dialog: Exclude<EntryDialog, 'add'>; entry: Entry };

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
  } = useApi('dictionary.at', { languages, filter, index }, { keep: true }) ?? {};
  const listProps = useReviewList(entryList, { languages }, total);
  const [tab, setTab] = useState<Key>('entry');
  const [opened, setOpened] = useState<Opened | null>(null);

  const open = useCallback(
    (dialog: EntryDialog): void =>
      holdShortcuts(() => {
        if (dialog === 'add') enqueue(() => flushSync(() => setOpened({ dialog })));
        else
          entryList.withSelected({ languages }, (chosen) =>
            flushSync(() => setOpened({ dialog, entry: chosen })),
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
          <Filters languages={languages} counts={counts} shown={total ?? 0} />
          {isApproximate && entry && (
            <p className="hint near-matches" role="status">
              {t('dictionary.nearMatches')}
            </p>
          )}
          <PagedList
            method="dictionary.entries"
            {...listProps}
            label={t('dictionary.entries')}
            className="entries"
            rowHeight={30}
            empty={t(filter.search ? 'dictionary.noMatches' : 'dictionary.noneHere')}
            onOpen={() => open('edit')}
          >
            {(item) => <EntryRow entry={item} languages={languages} />}
          </PagedList>
        </>
        <Tabs className="pane" selectedKey={tab} onSelectionChange={setTab}>
          <TabList className="pane-head tabs" aria-label={t('dictionary.details')}>
            <Tab id="entry" className="tab">
              {t('dictionary.entryTab')}
            </Tab>
            <Tab id="concordance" className="tab">
              {t('concordance.title')}
            </Tab>
          </TabList>
          <TabPanel id="entry" className="screen">
            {entry && <EntryDetail entry={entry} languages={languages} />}
          </TabPanel>
          <TabPanel id="concordance" className="screen">
            <Concordance entry={entry} languages={languages} />
          </TabPanel>
        </Tabs>
      </Panes>
      <EntryCommands languages={languages} onDialog={open} onConcordance={toggleTab} />
      {opened?.dialog === 'add' && <EntryEditor {...dialogProps} />}
      {opened?.dialog === 'edit' && <EntryEditor {...dialogProps} entry={opened.entry} />}
      {opened?.dialog === 'merge' && <MergeDialog {...dialogProps} entry={opened.entry} />}
      {opened?.dialog === 'history' && <EntryHistoryDialog {...dialogProps} entry={opened.entry} />}
    </>
  );
}
