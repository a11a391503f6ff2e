import { useState, type ReactNode } from 'react';
import type { Entry, EntrySummary, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { showPlace } from '../../state/view.ts';
import { Headword } from './ArticleView.tsx';
import { EVERY_ENTRY } from './view.ts';

const SEARCHED = 1000;
const OFFERED = 8;
/** Most merges join two forms of one word, which begin alike. */
const SHARED_START = 4;

export function MergeDialog({
  entry,
  languages,
  onClose,
}: {
  entry: Entry;
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const [search, setSearch] = useState(entry.headword.slice(0, SHARED_START));
  const [chosen, setChosen] = useState<string>();
  const found = useApi('dictionary.entries', {
    languages,
    filter: { ...EVERY_ENTRY, search },
    offset: 0,
    limit: SEARCHED,
  });
  const distance = ({ headword }: EntrySummary): number =>
    headword.toLowerCase().startsWith(search.toLowerCase()) ? headword.length : Infinity;
  const others = (found?.items ?? [])
    .filter(({ key }) => key !== entry.key)
    .sort((a, b) => distance(a) - distance(b) || 0)
    .slice(0, OFFERED);
  const into = (others.find(({ key }) => key === chosen) ?? others[0])?.key;

  const merge = async (): Promise<void> => {
    await call('dictionary.merge', { languages, key: entry.key, into: into! });
    await showPlace({ screen: 'dictionary', languages, key: into });
  };
  return (
    <FormDialog
      title={t('merge.title', { headword: entry.headword })}
      action={t('dictionary.do.merge')}
      canSubmit={into !== undefined}
      onSubmit={merge}
      onClose={onClose}
    >
      <TextField
        label={t('merge.search')}
        hint={t('merge.hint')}
        autoFocus
        value={search}
        onFocus={({ target }) => target.select()}
        onChange={setSearch}
      />
      <div className="merge-choices" role="radiogroup" aria-label={t('dictionary.entries')}>
        {found && others.length === 0 && <p className="muted">{t('dictionary.noMatches')}</p>}
        {others.map(({ key, ...other }) => (
          <label className="choice" key={key}>
            <input type="radio" name="into" checked={key === into} onChange={() => setChosen(key)} />
            <span className="clip">
              <Headword of={other} language={languages.from} />{' '}
              <bdi className="muted">{other.translations}</bdi>
            </span>
          </label>
        ))}
      </div>
    </FormDialog>
  );
}
