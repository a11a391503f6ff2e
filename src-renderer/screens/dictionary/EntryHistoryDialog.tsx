import { useState, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { ArticleView } from './ArticleView.tsx';

export function EntryHistoryDialog({
  entry: { key, headword },
  languages,
  onClose,
}: {
  entry: Entry;
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const versions = useApi('dictionary.history', { languages, key });
  const [chosen, setChosen] = useState<number>();
  const edit = chosen ?? versions?.[0]?.edit;
  return (
    <FormDialog
      title={t('entryHistory.title', { headword })}
      action={t('common.restore')}
      canSubmit={edit !== undefined}
      onSubmit={() => call('dictionary.restore', { languages, key, edit: edit! })}
      onClose={onClose}
    >
      {versions?.length === 0 && <p className="muted">{t('entryHistory.none')}</p>}
      {versions?.map(({ status, article, madeAt, label, ...version }) => (
        <label className="choice past-entry" key={version.edit}>
          <input
            type="radio"
            name="version"
            autoFocus={version.edit === edit}
            checked={version.edit === edit}
            onChange={() => setChosen(version.edit)}
          />
          <div>
            <p className="hint">{t('entryHistory.before', { edit: say(label), madeAt })}</p>
            <p>
              <strong dir="auto">{article?.headword}</strong>{' '}
              {t(article ? `dictionary.status.${status}` : 'entryHistory.unedited', {
                status: t(`dictionary.status.${status}`),
              })}
            </p>
            {article && <ArticleView article={article} languages={languages} />}
          </div>
        </label>
      ))}
    </FormDialog>
  );
}
