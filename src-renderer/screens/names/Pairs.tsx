import '../../components/review/review.css';
import { CircleCheck, CircleX } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type {
  ComparisonSummary,
  MatchedPart,
  NamePair,
  NumberedName,
  Titled,
} from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { Toggle } from '../../components/forms/Toggle.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import { notify } from '../../state/notice.ts';
import { ExportRows } from './ExportRows.tsx';
import { MatchedName, MatchExplanation } from './MatchExplanation.tsx';
import { pairList, useNamesView } from './view.ts';

const FILTERS = ['all', 'open', 'same', 'different', 'unmatched'] as const;

function Half({
  of,
  parts,
  side,
}: {
  of: NumberedName;
  parts: readonly MatchedPart[];
  side: 'query' | 'name';
}): ReactNode {
  return (
    <span>
      <MatchedName text={of.name} parts={parts} side={side} />{' '}
      <span className="hint name-details">
        {t('names.number', { number: of.id + 1 })} <span className="name-note">{of.note}</span>
      </span>
    </span>
  );
}

function PairRow({ pair: { first, second, status, parts } }: { pair: NamePair }): ReactNode {
  const described = { role: 'img', 'aria-label': t(`names.status.${status}`) };
  return (
    <>
      <span className="pair-status">
        {status === 'same' && <CircleCheck className="good" {...described} />}
        {status === 'different' && <CircleX className="muted" {...described} />}
      </span>
      <Half of={first} parts={parts} side="query" />
      {second ? (
        <Half of={second} parts={parts} side="name" />
      ) : (
        <span className="name-why muted">{t('names.status.unmatched')}</span>
      )}
      {second && <MatchExplanation query={first.name} name={second.name} parts={parts} isQueryShown />}
    </>
  );
}

/** What a comparison found, under a filter. */
export function Pairs({
  list,
  other,
  summary,
}: {
  list: Titled;
  other: Titled;
  summary: ComparisonSummary;
}): ReactNode {
  const lists = { id: list.id, other: other.id };
  const isWithin = list.id === other.id;
  const filter = useNamesView((view) => view.filter);
  const counts = {
    ...summary.counts,
    all: Object.values(summary.counts).reduce((sum, count) => sum + count),
  };
  const listProps = useReviewList(pairList, { lists }, counts[filter]);
  useEffect(focusMainList, []);

  const confirmIdentical = {
    label: t('names.confirmIdentical'),
    run: () =>
      enqueue(async () =>
        notify(t('names.confirmed', { count: await call('names.confirmIdentical', { lists }) })),
      ),
  };
  const removeDuplicates = {
    label: t('names.removeDuplicates'),
    run: () =>
      enqueue(async () =>
        notify(t('names.removed', { count: await call('names.removeDuplicates', { id: list.id }) })),
      ),
  };
  return (
    <div className="pane">
      <div className="pane-head filters" role="group" aria-label={t('dictionary.filter')}>
        {FILTERS.filter((name) => name !== 'unmatched' || !isWithin).map((name) => (
          <Toggle
            key={name}
            isSelected={filter === name}
            onChange={() => enqueue(() => pairList.changeFilter(name))}
          >
            {t(`names.status.${name}`)}{' '}
            <span className="figure">{t('common.number', { number: counts[name] })}</span>
          </Toggle>
        ))}
        <span className="spacer" />
        <ActionMenu
          className="quiet"
          groups={[isWithin ? [confirmIdentical, removeDuplicates] : [confirmIdentical]]}
        >
          {t('names.atOnce')}
        </ActionMenu>
        {counts[filter] > 0 && (
          <ExportRows write={(format) => call('names.exportPairs', { lists, filter, format })} />
        )}
      </div>
      <div className="pair-headings muted">
        <span />
        <span className="clip">{isWithin ? t('names.later') : list.title}</span>
        <span className="clip">{isWithin ? t('names.earlier') : other.title}</span>
        <span className="clip">{t('names.why')}</span>
      </div>
      <PagedList
        method="names.pairs"
        {...listProps}
        label={t('names.pairs')}
        className="name-pairs"
        rowHeight={48}
        empty={t(counts.all === 0 && isWithin ? 'names.noDuplicates' : 'names.noPairs')}
      >
        {(pair) => <PairRow pair={pair} />}
      </PagedList>
    </div>
  );
}
