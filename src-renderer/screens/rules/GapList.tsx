import { useState, type ReactNode } from 'react';
import type { GapSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { filterNames } from './NameFilters.tsx';
import { useRulesView } from './view.ts';

/** The letters that no rule rewrote, by letter and context. A row leads to its names, and offers a rule to fill in. */
export function GapList({ id, onFix }: { id: number; onFix: (gap: GapSummary) => void }): ReactNode {
  const [clicked, setClicked] = useState<number | null>(null);
  const isFiltering = useRulesView((view) => view.nameFilter.kind === 'gap');
  return (
    <PagedList
      method="trial.gaps"
      args={{ id }}
      label={t('rules.gapsLabel')}
      className="gaps"
      rowHeight={32}
      selected={isFiltering ? clicked : null}
      empty={t('rules.noGaps')}
      onSelect={(index, { letter, context }) => {
        setClicked(index);
        filterNames({ kind: 'gap', letter, context });
      }}
    >
      {(gap) => (
        <>
          <span className="figure">{t('common.number', { number: gap.count })}</span>
          <code>
            <mark className="gap">{gap.letter}</mark>
            {gap.context && ` / ${gap.context}`}
          </code>
          <span className="hint clip">
            {gap.declaration && <span className="warning">{t('rules.gap.undeclared')} · </span>}
            {gap.examples.join(', ')}
          </span>
          <button
            type="button"
            className="link"
            onClick={(event) => {
              event.stopPropagation();
              if (isFiltering) filterNames({ kind: 'all' });
              onFix(gap);
            }}
          >
            {t('rules.gap.fix')}
          </button>
        </>
      )}
    </PagedList>
  );
}
