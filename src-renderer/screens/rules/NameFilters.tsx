import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Coverage, NameFilter } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Toggle } from '../../components/forms/Toggle.tsx';
import { useRulesView } from './view.ts';

export function filterNames(nameFilter: NameFilter): void {
  useRulesView.setState({ nameFilter, name: 0 });
}

function narrowLabel(filter: NameFilter): string | undefined {
  if (filter.kind === 'rule') return t('rules.filter.rule', { line: filter.line });
  if (filter.kind === 'gap')
    return t('rules.filter.gap', { place: [filter.letter, filter.context].filter(Boolean).join(' / ') });
  return filter.kind === 'gaps' ? t('rules.filter.gaps') : undefined;
}

/** How well the rules do on the list, with each figure filtering the list to the names that it counts. */
export function NameFilters({
  coverage,
  filter,
}: {
  coverage: Coverage | undefined;
  filter: NameFilter;
}): ReactNode {
  const narrow = narrowLabel(filter);
  const graded = coverage?.graded ?? 0;
  if (!narrow && graded === 0 && filter.kind === 'all') return null;

  const heldOut = coverage?.heldOut;
  const toggle = (kind: 'wrong' | 'fixed' | 'broken', count: number): ReactNode => (
    <Toggle
      hint={t(`rules.filter.${kind}.hint`)}
      isSelected={filter.kind === kind}
      onChange={(on) => filterNames({ kind: on ? kind : 'all' })}
    >
      {t(`rules.filter.${kind}`, { count })}
    </Toggle>
  );
  return (
    <div className="name-filters" role="group" aria-label={t('rules.filter')}>
      {coverage && (graded > 0 || (!narrow && filter.kind !== 'all')) && (
        <>
          {heldOut && (
            <span className="accuracy held-out" title={t('rules.heldOut.hint', { names: heldOut.names })}>
              {t('rules.heldOut', {
                first: heldOut.right / heldOut.names,
                three: heldOut.withinThree / heldOut.names,
              })}
            </span>
          )}
          <span className="accuracy" title={t('rules.accuracy.hint', { graded })}>
            {t(heldOut ? 'rules.accuracy.list' : 'rules.accuracy', {
              first: coverage.right / (graded || 1),
              three: coverage.withinThree / (graded || 1),
            })}
          </span>
          {toggle('wrong', graded - coverage.right)}
          {toggle('fixed', coverage.fixed)}
          {toggle('broken', coverage.broken)}
        </>
      )}
      {narrow && (
        <Toggle isSelected onChange={() => filterNames({ kind: 'all' })}>
          {narrow}
          <X />
        </Toggle>
      )}
    </div>
  );
}
