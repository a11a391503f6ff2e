import { useIsFetching } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Args, FoundName, Resource, NumberedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import type { CommandGroup } from '../../components/commands/CommandBar.tsx';
import { clampIndex, focusMainList } from '../../components/commands/shortcuts.ts';
import { Waiting } from '../../components/feedback/Waiting.tsx';
import { SearchField } from '../../components/forms/SearchField.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { ExportRows } from './ExportRows.tsx';
import { MatchedName, MatchExplanation } from './MatchExplanation.tsx';
import { MethodFields } from './MethodFields.tsx';
import { NameDialog } from './NameDialog.tsx';
import { editSelected, SearchCommands } from './SearchCommands.tsx';
import { searchOf, useNamesView, withRules } from './view.ts';

/** Builds the search index step by step while the user is still reading the screen. Returns the share done. */
function useIndexProgress(args: Args<'names.prepare'>): number {
  const [steps, setSteps] = useState(0);
  const done = useApi('names.prepare', args, { version: String(steps) });
  const [shown, setShown] = useState(1);
  useEffect(() => {
    if (done === undefined) return undefined;
    const timer = setTimeout(() => {
      setShown(done);
      if (done < 1) setSteps(steps + 1);
    });
    return () => clearTimeout(timer);
  }, [done, steps]);
  return shown;
}

/** The first query of a `PagedList`. With its result cached, the list never blinks between keystrokes. */
const FIRST_PAGE = { offset: 0, limit: 50 };
const LONGEST_QUERY = 300;

function NameRow({ found, query }: { found: FoundName; query: string | undefined }): ReactNode {
  return (
    <>
      <span className="figure">{t('common.number', { number: found.id + 1 })}</span>
      <span>
        <MatchedName text={found.name} parts={found.parts} side="name" />{' '}
        <span className="hint name-note">{found.note}</span>
      </span>
      {query !== undefined &&
        (found.parts ? (
          <MatchExplanation query={query} name={found.name} parts={found.parts} />
        ) : (
          <span className="name-why muted">{t('names.why.begins')}</span>
        ))}
    </>
  );
}

export function SearchView({ list, tabCommands }: { list: Resource; tabCommands: CommandGroup }): ReactNode {
  const { id } = list;
  const view = useNamesView();
  const method = withRules(view.method, view);
  const prepared = useIndexProgress({ id, method, tuning: view.tuning });
  const result = useApi('names.rows', { id, search: searchOf(view), ...FIRST_PAGE }, { keep: true });
  const isSearching = useIsFetching({ queryKey: ['names.rows', { offset: 0 }] }) > 0;
  const [editing, setEditing] = useState<NumberedName | 'new' | null>(null);
  const { search = null, total = list.size } = result ?? {};
  const pane = useRef<HTMLDivElement>(null);
  const shownSearch = JSON.stringify(search);
  useEffect(focusMainList, []);
  useEffect(() => {
    if (useNamesView.getState().row === 0) pane.current?.querySelector('.list')?.scrollTo(0, 0);
  }, [shownSearch]);

  return (
    <>
      <div className="names-body">
        <div className="pane" ref={pane}>
          <div className="names-search">
            <SearchField
              label={t('names.search')}
              value={view.query}
              onChange={(typed) => useNamesView.setState({ query: typed.slice(0, LONGEST_QUERY), row: 0 })}
            />
            <span className="muted" aria-live="polite">
              {search ? t('names.found', { count: total }) : t('names.size', { count: total })}
            </span>
            {(prepared < 1 || isSearching) && (
              <Waiting label={t(prepared < 1 ? 'names.indexing' : 'names.searching')} done={prepared % 1} />
            )}
            <span className="spacer" />
            {total > 0 && (
              <ExportRows write={(format) => call('names.export', { id, search: searchOf(), format })} />
            )}
          </div>
          <PagedList
            method="names.rows"
            args={{ id, search }}
            label={t('names.title')}
            className={search ? 'name-records with-why' : 'name-records'}
            rowHeight={30}
            isMain
            selected={clampIndex(view.row, total)}
            empty={t(search ? `names.noHits.${search.method.by}` : 'names.noNames')}
            onSelect={(row) => enqueue(() => useNamesView.setState({ row }))}
            onOpen={() => editSelected(id, setEditing)}
          >
            {(found) => <NameRow found={found} query={search?.query} />}
          </PagedList>
        </div>
        <aside className="names-settings" aria-label={t('names.settings')}>
          <MethodFields
            method={method}
            onChange={(change) => useNamesView.setState({ method: { ...view.method, ...change }, row: 0 })}
          />
        </aside>
      </div>
      <SearchCommands id={id} tabCommands={tabCommands} onEdit={setEditing} />
      {editing && <NameDialog id={id} name={editing} onClose={() => setEditing(null)} />}
    </>
  );
}
