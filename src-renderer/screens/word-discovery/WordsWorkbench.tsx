import { BookA, Download, Library, Plus, RefreshCw, TriangleAlert, WholeWord } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { JobProgress } from '../../components/feedback/JobProgress.tsx';
import { languageTitle } from '../../components/forms/languages.ts';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { StatusProgress } from '../../components/review/ReviewProgress.tsx';
import { useIsRunning } from '../../state/jobs.ts';
import { discover } from './actions.ts';
import { DiscoverDialog } from './DiscoverDialog.tsx';
import { ExportDialog, SendDialog } from './OutputDialogs.tsx';
import { SourcesDialog } from './SourcesDialog.tsx';
import { showLanguage, useWordsView, wordList } from './view.ts';
import { WordReview } from './WordReview.tsx';

type Dialog = 'sources' | 'discover' | 'send' | 'export';

interface Props {
  readonly language: string;
  readonly all: readonly string[];
  readonly onAddTexts: () => void;
}

function Search(): ReactNode {
  const search = useWordsView((view) => view.filter.search);
  return (
    <SearchField
      label={t('words.search')}
      value={search}
      onChange={(typed) => wordList.changeFilter({ search: typed })}
    />
  );
}

function Progress({ language }: { language: string }): ReactNode {
  const counts = useApi('words.counts', { language });
  return counts && <StatusProgress counts={counts} />;
}

/** The words of one language, or the way to discover them. */
export function WordsWorkbench({ language, all, onAddTexts }: Props): ReactNode {
  const sources = useApi('words.sources', { language });
  const discovering = useIsRunning('words.job.discover');
  const [dialog, setDialog] = useState<Dialog | null>(null);
  if (!sources) return null;

  const { discovery, texts } = sources;
  const dialogProps = { language, onClose: () => setDialog(null) };

  return (
    <>
      <div className="toolbar">
        <ActionMenu
          className="quiet subject"
          groups={[
            all.map((other) => ({
              label: languageTitle(other),
              checked: other === language,
              run: () => enqueue(() => showLanguage(other)),
            })),
            [{ label: t('words.addTexts'), run: onAddTexts }],
          ]}
        >
          {languageTitle(language)}
        </ActionMenu>
        {discovery && <Search />}
        {discovery && <Progress language={language} />}
        <span className="spacer" />
        {!discovery && <TextButton icon={Plus} label={t('words.addTexts')} onClick={onAddTexts} />}
        <TextButton icon={Library} label={t('words.sources')} onClick={() => setDialog('sources')} />
        {discovery && (
          <TextButton
            icon={RefreshCw}
            label={t('words.discoverAgain')}
            disabled={discovering}
            onClick={() => setDialog('discover')}
          />
        )}
        {discovery && <TextButton icon={BookA} label={t('words.send')} onClick={() => setDialog('send')} />}
        {discovery && (
          <TextButton icon={Download} label={t('dictionary.export')} onClick={() => setDialog('export')} />
        )}
      </div>
      {discovery?.isStale && !discovering && (
        <p className="words-stale">
          <TriangleAlert className="warning" />
          {t('words.stale')}
          <TextButton look="link" label={t('words.discover')} onClick={() => discover(language)} />
        </p>
      )}
      {discovery ? (
        <WordReview language={language} sources={sources} discovery={discovery} />
      ) : (
        <section className="empty-state">
          <WholeWord />
          <h1>{t(discovering ? 'words.job.discover' : 'words.ready.title')}</h1>
          <p>
            {t('words.ready.text', {
              texts: texts.length,
              size: texts.reduce((sum, { size }) => sum + size, 0),
            })}
          </p>
          {discovering ? (
            <JobProgress />
          ) : (
            <div className="buttons">
              <TextButton look="primary" label={t('words.discover')} onClick={() => discover(language)} />
              <TextButton label={t('dictionary.chooseMethod')} onClick={() => setDialog('discover')} />
            </div>
          )}
        </section>
      )}
      {dialog === 'sources' && (
        <SourcesDialog
          {...dialogProps}
          sources={sources}
          onAddTexts={() => {
            setDialog(null);
            onAddTexts();
          }}
        />
      )}
      {dialog === 'discover' && <DiscoverDialog {...dialogProps} sources={sources} />}
      {dialog === 'send' && <SendDialog {...dialogProps} />}
      {dialog === 'export' && <ExportDialog {...dialogProps} />}
    </>
  );
}
