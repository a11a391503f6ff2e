import './dictionary.css';
import { BookA, Download, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, inTurn } from '../../api/saving.ts';
import { ActionMenu } from '../../components/ActionMenu.tsx';
import { EmptyState } from '../../components/EmptyState.tsx';
import { languagePair } from '../../components/languages.ts';
import { SearchField } from '../../components/SearchField.tsx';
import { Tally } from '../../components/Tally.tsx';
import { useJobs } from '../../state/jobs.ts';
import { useView } from '../../state/view.ts';
import { extract, ExtractDialog } from './ExtractDialog.tsx';
import { changeFilter, Review } from './Review.tsx';

const same = (a: Languages, b: Languages | null): boolean => a.from === b?.from && a.to === b.to;

function Dictionary({ languages, all }: { languages: Languages; all: readonly Languages[] }): ReactNode {
  const counts = useApi('dictionary.counts', { languages });
  const search = useView((view) => view.filter.search);
  const extracting = useJobs(({ jobs }) => jobs.some(({ label }) => label.id === 'job.extract'));
  const [choosing, setChoosing] = useState(false);
  if (!counts) return null;

  const reviewed = counts.accepted + counts.rejected;
  const total = reviewed + counts.open;
  const choices = all.map((other) => ({
    label: languagePair(other),
    checked: same(other, languages),
    run: () => inTurn(() => useView.setState({ languages: other, entry: 0 })),
  }));
  const exports = [false, true].map((unreviewed) => ({
    label: t(unreviewed ? 'dictionary.export.all' : 'dictionary.export.accepted'),
    run: () =>
      inBackground(async () => saveDownload(await call('dictionary.export', { languages, unreviewed }))),
  }));

  return (
    <div className="screen">
      <div className="toolbar">
        <ActionMenu className="quiet subject" groups={[choices]}>
          {languagePair(languages)}
        </ActionMenu>
        {total > 0 && (
          <>
            <SearchField
              label={t('dictionary.search')}
              value={search}
              onChange={(typed) => changeFilter({ search: typed })}
            />
            <Tally done={reviewed} total={total} label={t('dictionary.progress', { reviewed, total })} />
            <span className="spacer" />
            <button type="button" className="plain" disabled={extracting} onClick={() => setChoosing(true)}>
              <RefreshCw />
              {t('dictionary.extractAgain')}
            </button>
            <ActionMenu groups={[exports]}>
              <Download />
              {t('common.export')}
            </ActionMenu>
          </>
        )}
      </div>
      {total > 0 ? (
        <Review languages={languages} counts={counts} />
      ) : (
        <EmptyState icon={BookA} title={t('dictionary.empty.title')} text={t('dictionary.empty.text')}>
          <button type="button" className="primary" disabled={extracting} onClick={() => extract(languages)}>
            {t('dictionary.extract')}
          </button>
          <button type="button" className="plain" disabled={extracting} onClick={() => setChoosing(true)}>
            {t('dictionary.chooseMethod')}
          </button>
        </EmptyState>
      )}
      {choosing && <ExtractDialog languages={languages} onClose={() => setChoosing(false)} />}
    </div>
  );
}

export function DictionaryScreen(): ReactNode {
  const all = useApi('dictionary.languages', {});
  const wanted = useView((view) => view.languages);
  if (!all) return null;
  const languages = all.find((other) => same(other, wanted)) ?? all[0];
  if (languages)
    return <Dictionary key={`${languages.from} ${languages.to}`} languages={languages} all={all} />;
  return (
    <EmptyState icon={BookA} title={t('dictionary.noTexts.title')} text={t('dictionary.noTexts.text')}>
      <button type="button" className="primary" onClick={() => useView.setState({ screen: 'alignment' })}>
        {t('dictionary.noTexts.action')}
      </button>
    </EmptyState>
  );
}
