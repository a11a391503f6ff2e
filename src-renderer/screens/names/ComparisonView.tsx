import { useState, type ReactNode } from 'react';
import type { Resource } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground } from '../../api/saving.ts';
import { CommandBar, type CommandGroup } from '../../components/commands/CommandBar.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { JobProgress } from '../../components/feedback/JobProgress.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { useIsRunning } from '../../state/jobs.ts';
import { command } from './commands.ts';
import { MethodFields } from './MethodFields.tsx';
import { PairCommands } from './PairCommands.tsx';
import { Pairs } from './Pairs.tsx';
import { useNamesView, withRules, type ChosenMethod } from './view.ts';

/** Every name is a query here, so a looser default would bury the likely pairs under chance ones. */
const USUAL_DISTANCE = 1;

interface Props {
  readonly list: Resource;
  /** The same list, for its duplicates. */
  readonly other: Resource;
  readonly others: readonly Resource[];
  readonly tabCommands: CommandGroup;
}

export function ComparisonView({ list, other, others, tabCommands }: Props): ReactNode {
  const lists = { id: list.id, other: other.id };
  const kind = list.id === other.id ? 'duplicates' : 'matches';
  const summary = useApi('names.comparison', { lists });
  const view = useNamesView();
  const [changes, setChanges] = useState<Partial<ChosenMethod>>({});
  const isRunning = useIsRunning(`names.job.${kind}`);
  if (summary === undefined) return null;

  // A first comparison starts from the search mode and the rules of the search.
  const method = withRules(
    { ...view.method, distance: USUAL_DISTANCE, required: null, ...summary?.method, ...changes },
    view,
  );
  const compare = (): void => {
    if (isRunning) return;
    focusMainList();
    inBackground(async () => {
      await call('names.compare', { lists, method, tuning: view.tuning });
      useNamesView.setState({ filter: 'all', index: 0 });
    });
  };
  const groups = [{ commands: [command('compare', ['C'], compare), ...tabCommands.commands] }];

  return (
    <>
      <div className="names-body">
        {summary ? (
          <Pairs list={list} other={other} summary={summary} />
        ) : (
          <section className="empty-state">
            <h1>{t(`names.${kind}.title`)}</h1>
            <p>{t(`names.${kind}.text`, { title: list.title, other: other.title })}</p>
            <JobProgress />
          </section>
        )}
        <aside className="names-settings" aria-label={t('names.settings')}>
          {kind === 'matches' && (
            <SelectField
              label={t('names.against')}
              options={others.map(({ id, title }) => [id, title] as const)}
              value={other.id}
              onChange={(id) => useNamesView.setState({ other: id, filter: 'all', index: 0 })}
            />
          )}
          <MethodFields method={method} onChange={(change) => setChanges({ ...changes, ...change })} />
          <div className="names-start">
            <button
              type="button"
              className={summary ? 'plain' : 'primary'}
              disabled={isRunning}
              onClick={compare}
            >
              {t(summary ? 'names.compareAgain' : `names.${kind}.start`)}
            </button>
            {summary && <p className="hint">{t(summary.isStale ? 'names.stale' : 'names.verdictsStay')}</p>}
          </div>
        </aside>
      </div>
      {summary ? <PairCommands lists={lists} groups={groups} /> : <CommandBar groups={groups} />}
    </>
  );
}
