import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs, type Key } from 'react-aria-components';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { Panes } from '../../components/layout/Panes.tsx';
import { ArticleView } from './ArticleView.tsx';
import { Candidates } from './Candidates.tsx';
import { Concordance } from './Concordance.tsx';
import { EntryEditor } from './editor/EntryEditor.tsx';
import { EntryDetail } from './EntryDetail.tsx';
import { useDictionaryView, type Draft } from './view.ts';

interface TabState {
  readonly tab: Key;
  readonly onTab: (tab: Key) => void;
}

interface Props extends TabState {
  readonly entry: Entry | null;
  readonly languages: Languages;
}

/** The concordance, and a first tab with `children`. */
function Evidence({
  entry,
  languages,
  tab,
  onTab,
  title,
  children,
}: Props & { title: string; children: ReactNode }): ReactNode {
  return (
    <Tabs className="pane" selectedKey={tab} onSelectionChange={onTab}>
      <TabList className="pane-head tabs" aria-label={t('dictionary.details')}>
        <Tab id="entry" className="tab">
          {title}
        </Tab>
        <Tab id="concordance" className="tab">
          {t('concordance.title')}
        </Tab>
      </TabList>
      <TabPanel id="entry" className="screen">
        {children}
      </TabPanel>
      <TabPanel id="concordance" className="screen">
        <Concordance entry={entry} languages={languages} />
      </TabPanel>
    </Tabs>
  );
}

/** The editor, beside the entry as it will print and the evidence for it. It stays on its entry whatever the list does. */
function Editing({ draft, ...tabs }: TabState & { draft: Draft }): ReactNode {
  const { languages, key, article } = draft;
  const entry = useApi('dictionary.entry', { languages, key: key! }, { enabled: key !== undefined }) ?? null;
  return (
    <Panes share={55}>
      <EntryEditor draft={draft} />
      <div className="pane beside-editor">
        <section className="print-preview" aria-label={t('editor.preview')} tabIndex={0}>
          <h2 className="hint">{t('editor.preview')}</h2>
          <ArticleView article={article} languages={languages} asPrinted />
        </section>
        <Evidence entry={entry} languages={languages} title={t('editor.candidates')} {...tabs}>
          <div className="entry">
            {entry?.candidates.length ? (
              <Candidates entry={entry} languages={languages} />
            ) : (
              <p className="list-empty">{t('editor.noCandidates')}</p>
            )}
          </div>
        </Evidence>
      </div>
    </Panes>
  );
}

/** The selected entry in full, or the editor. */
export function EntryPane({ entry, languages, ...tabs }: Props): ReactNode {
  const draft = useDictionaryView((view) => view.draft);
  if (draft) return <Editing key={draft.id} draft={draft} {...tabs} />;
  return (
    <Evidence entry={entry} languages={languages} title={t('dictionary.entryTab')} {...tabs}>
      {entry && <EntryDetail entry={entry} languages={languages} />}
    </Evidence>
  );
}
