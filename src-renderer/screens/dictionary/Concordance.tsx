import { Maximize2, Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { useCommands } from '../../components/commands/commands.ts';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { currentEntry } from './actions.ts';
import { openConcordance } from './concordance/view.ts';
import { closeDraft } from './editor/draft.ts';
import { ExampleRow } from './ExampleRow.tsx';

/** One word of a script with spaces, which the project's word index finds with no set-up. */
const PLAIN_WORD = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}\p{M}\p{N}]+$/u;

/** Opens the full concordance on what is typed in this one, or else on the entry in hand. */
export function openFullConcordance(languages: Languages): void {
  const typed = document.querySelector<HTMLInputElement>('#concordance-query')?.value.trim();
  enqueue(async () => {
    const entry = await currentEntry(languages);
    closeDraft();
    openConcordance(languages, entry, typed);
  });
}

/** Every pair that has a word or a phrase, in any of its forms. It follows the selected entry until something else is typed. */
export function Concordance({ entry, languages }: { entry: Entry | null; languages: Languages }): ReactNode {
  const [typed, setTyped] = useState('');
  const query = typed.trim() || entry?.headword;
  const method = PLAIN_WORD.test(query ?? '') ? 'concordance.search' : 'concordance.pairs';
  const args = {
    languages,
    query: query!,
    ...(method === 'concordance.pairs' && { isHeadword: !typed.trim() }),
  };
  const found = useApi(method, { ...args, offset: 0, limit: 1 }, { enabled: Boolean(query) });
  const isPreview = found !== undefined && 'isComplete' in found && !found.isComplete;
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
          {found && (isPreview ? t('concordance.searching') : t('concordance.found', { count: found.total }))}
        </span>
        <IconButton
          icon={Maximize2}
          label={t('concordance.open')}
          keys="Q"
          onPress={() => openFullConcordance(languages)}
        />
      </div>
      {query && (
        <PagedList
          key={query}
          method={method}
          args={args}
          label={t('concordance.title')}
          className="concordance"
          rowHeight={80}
          selected={null}
          empty={!isPreview && t('concordance.none')}
          onSelect={() => undefined}
        >
          {(example) => <ExampleRow example={example} languages={languages} entry={entry} />}
        </PagedList>
      )}
    </>
  );
}
