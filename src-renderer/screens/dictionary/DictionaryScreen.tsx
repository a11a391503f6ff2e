import './dictionary.css';
import './editor/editor.css';
import { ArrowLeftRight, BookA, Download, Library, RefreshCw, Replace, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { IS_MAC } from '../../components/commands/chords.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { languagePair } from '../../components/forms/languages.ts';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { DropScreen } from '../../components/import/DropScreen.tsx';
import { StatusProgress } from '../../components/review/ReviewProgress.tsx';
import { useIsRunning } from '../../state/jobs.ts';
import { notify } from '../../state/notice.ts';
import { showScreen } from '../../state/view.ts';
import { AlphabetDialog } from './AlphabetDialog.tsx';
import { ConcordanceScreen } from './concordance/ConcordanceScreen.tsx';
import { useConcordanceView } from './concordance/view.ts';
import { openFullConcordance } from './Concordance.tsx';
import { closeDraft, openDraft } from './editor/draft.ts';
import { ExportDialog } from './ExportDialog.tsx';
import { extract, ExtractDialog } from './ExtractDialog.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { ReplaceDialog } from './ReplaceDialog.tsx';
import { ResourcesDialog } from './ResourcesDialog.tsx';
import { Review } from './Review.tsx';
import { entryList, showDictionary, useDictionaryView } from './view.ts';

const same = (a: Languages, b: Languages | null): boolean => a.from === b?.from && a.to === b.to;
const show = (languages: Languages): void => enqueue(() => showDictionary(languages));

function Dictionary({
  languages,
  all,
  onImport,
}: {
  languages: Languages;
  all: readonly Languages[];
  onImport: () => void;
}): ReactNode {
  const counts = useApi('dictionary.counts', { languages });
  const search = useDictionaryView((view) => view.filter.search);
  const extracting = useIsRunning('job.extract');
  const [dialog, setDialog] = useState<'extract' | 'export' | 'resources' | 'replace' | 'alphabet' | null>(
    null,
  );
  const isEditing = useDictionaryView((view) => view.draft !== null);
  const replace = {
    label: t('replace.open'),
    // On a Mac that key hides the window.
    keys: [IS_MAC ? 'Mod+Alt+F' : 'Mod+H'],
    run: () => {
      closeDraft();
      enqueue(() => setDialog('replace'));
    },
  };
  useCommands([
    replace,
    { label: t('concordance.open'), keys: ['Q'], run: () => openFullConcordance(languages) },
  ]);
  if (!counts) return null;

  const hasEntries = Object.values(counts).some((count) => count > 0);
  const opposite = { from: languages.to, to: languages.from };
  const addReversed = {
    label: t('dictionary.addReversed', { languages: languagePair(opposite) }),
    run: () =>
      enqueue(async () =>
        notify(t('dictionary.added', { count: await call('dictionary.addReversed', { languages }) })),
      ),
  };
  const dialogProps = { languages, onClose: () => setDialog(null) };

  return (
    <>
      <div className="toolbar">
        <ActionMenu
          className="quiet subject"
          groups={[
            all.map((other) => ({
              label: languagePair(other),
              checked: same(other, languages),
              run: () => show(other),
            })),
            [addReversed, { label: t('alphabet.open'), run: () => setDialog('alphabet') }],
          ]}
        >
          {languagePair(languages)}
        </ActionMenu>
        <IconButton icon={ArrowLeftRight} label={t('dictionary.reverse')} onPress={() => show(opposite)} />
        {hasEntries && (
          <>
            <SearchField
              label={t('dictionary.search')}
              value={search}
              onChange={(typed) => entryList.changeFilter({ search: typed })}
            />
            <IconButton icon={Replace} label={replace.label} keys={replace.keys[0]} onPress={replace.run} />
            <StatusProgress counts={counts} />
          </>
        )}
        <span className="spacer" />
        <TextButton icon={Library} label={t('dictionary.resources')} onClick={() => setDialog('resources')} />
        {hasEntries && (
          <TextButton
            icon={RefreshCw}
            label={t('dictionary.extractAgain')}
            disabled={extracting}
            onClick={() => setDialog('extract')}
          />
        )}
        <TextButton icon={Upload} label={t('dictionary.import')} onClick={onImport} />
        {hasEntries && (
          <TextButton icon={Download} label={t('dictionary.export')} onClick={() => setDialog('export')} />
        )}
      </div>
      {hasEntries || isEditing ? (
        <Review languages={languages} counts={counts} />
      ) : (
        <EmptyState icon={BookA} title={t('dictionary.empty.title')} text={t('dictionary.empty.text')}>
          <TextButton
            look="primary"
            label={t('dictionary.extract')}
            disabled={extracting}
            onClick={() => extract(languages)}
          />
          <TextButton
            label={t('dictionary.chooseMethod')}
            disabled={extracting}
            onClick={() => setDialog('extract')}
          />
          <TextButton label={t('dictionary.writeEntry')} onClick={() => openDraft(languages)} />
          <TextButton label={addReversed.label} onClick={addReversed.run} />
        </EmptyState>
      )}
      {dialog === 'extract' && <ExtractDialog {...dialogProps} />}
      {dialog === 'export' && <ExportDialog {...dialogProps} />}
      {dialog === 'resources' && <ResourcesDialog {...dialogProps} />}
      {dialog === 'replace' && <ReplaceDialog {...dialogProps} />}
      {dialog === 'alphabet' && <AlphabetDialog {...dialogProps} />}
    </>
  );
}

export function DictionaryScreen(): ReactNode {
  const all = useApi('dictionary.languages', {});
  const wanted = useDictionaryView((view) => view.languages);
  const [importing, setImporting] = useState<readonly File[] | null>(null);
  const inConcordance = useConcordanceView((view) => view.languages);
  if (!all) return null;

  const languages = all.find((other) => same(other, wanted)) ?? all[0];
  return (
    <DropScreen onFiles={setImporting}>
      {languages && same(languages, inConcordance) ? (
        <ConcordanceScreen languages={languages} />
      ) : languages ? (
        <Dictionary
          key={`${languages.from} ${languages.to}`}
          languages={languages}
          all={all}
          onImport={() => setImporting([])}
        />
      ) : (
        <EmptyState icon={BookA} title={t('dictionary.noTexts.title')} text={t('dictionary.noTexts.text')}>
          <TextButton
            look="primary"
            label={t('dictionary.noTexts.action')}
            onClick={() => showScreen('alignment')}
          />
          <TextButton label={t('dictionary.import')} onClick={() => setImporting([])} />
        </EmptyState>
      )}
      {importing && (
        <ImportDialog
          start={{ files: importing, languages: languages ?? { from: 'en', to: 'ru' } }}
          onClose={() => setImporting(null)}
        />
      )}
    </DropScreen>
  );
}
