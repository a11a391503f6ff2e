import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { useCommands } from '../../components/commands/commands.ts';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { ExampleRow } from './ExampleRow.tsx';

/** Every pair that has a word, in any of its forms. It follows the selected entry until something else is typed. */
export function Concordance({ entry, languages }: { entry: Entry | null; languages: Languages }): ReactNode {
  const [typed, setTyped] = useState('');
  const query = typed.trim() || entry?.headword;
  const total = useApi(
    'concordance.search',
    { languages, query: query!, offset: 0, limit: 1 },
    { enabled: Boolean(query) },
  )?.total;
  useCommands([
    {
      label: t('concordance.query'),
      keys: ['Shift+C'],
      run: () => document.getElementById('concordance-query')?.focus(),
    },
  ]);

  return (
    <>
      <div className="toolbar">
        <label className="search">
          <Search />
          <input
            id="concordance-query"
            dir="auto"
            aria-label={t('concordance.query')}
            placeholder={entry?.headword ?? t('concordance.query')}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && focusMainList()}
          />
        </label>
        <span className="hint clip">{t('concordance.hint')}</span>
        <span className="spacer" />
        <span className="muted" role="status">
          {total !== undefined && t('concordance.found', { count: total })}
        </span>
      </div>
      {query && (
        <PagedList
          key={query}
          method="concordance.search"
          args={{ languages, query }}
          label={t('concordance.title')}
          className="concordance"
          rowHeight={80}
          selected={null}
          empty={t('concordance.none')}
          onSelect={() => undefined}
        >
          {(example) => <ExampleRow example={example} languages={languages} entry={entry} />}
        </PagedList>
      )}
    </>
  );
}
