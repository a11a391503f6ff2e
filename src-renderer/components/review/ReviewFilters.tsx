import './review.css';
import type { ReactNode } from 'react';
import type { EntryStatus } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../commands/ActionMenu.tsx';
import { Toggle } from '../forms/Toggle.tsx';
import { capitalised } from '../forms/languages.ts';

const STATUSES = ['all', 'open', 'deferred', 'accepted', 'rejected'] as const;

/** Makes the menu items that set a filter's fields. Choosing what is already chosen turns it off. */
export function filterChoices<Filter>(
  filter: Filter,
  unfiltered: Filter,
  change: (fields: Partial<Filter>) => void,
): <Field extends keyof Filter>(field: Field, value: Filter[Field], label: string) => Action {
  return (field, value, label) => {
    const checked = String(filter[field]) === String(value);
    const fields: Partial<Filter> = {};
    fields[field] = checked ? unfiltered[field] : value;
    return { label: capitalised(label), checked, run: () => enqueue(() => change(fields)) };
  };
}

interface Props {
  readonly status: EntryStatus | 'all';
  readonly counts: Record<EntryStatus, number>;
  readonly orders: readonly Action[];
  readonly filters: readonly (readonly Action[])[];
  /** How many items the filter lets through. */
  readonly shown: number;
  readonly onStatus: (status: EntryStatus | 'all') => void;
  readonly onDecideAll: (status: EntryStatus) => Promise<void>;
  /** Stands beside the filters. */
  readonly children?: ReactNode;
}

/** The head of a list under review: a tab for each status, then its order, its filters and what to do with it all. */
export function ReviewFilters(props: Props): ReactNode {
  const { counts, orders, filters, shown, onStatus, onDecideAll } = props;
  const active = filters.flat().filter(({ checked }) => checked);
  return (
    <>
      <div className="pane-head filters" role="group" aria-label={t('dictionary.filter')}>
        {STATUSES.map((status) => (
          <Toggle
            key={status}
            isSelected={props.status === status}
            onChange={() => enqueue(() => onStatus(status))}
          >
            {t(`dictionary.status.${status}`)}
            {status !== 'all' && (
              <span className="figure">{t('common.compact', { number: counts[status] })}</span>
            )}
          </Toggle>
        ))}
      </div>
      <div className="list-options">
        <ActionMenu className="quiet" groups={[orders]}>
          {orders.find(({ checked }) => checked)?.label}
        </ActionMenu>
        <ActionMenu className={active.length > 0 ? 'quiet active' : 'quiet'} groups={filters}>
          <span className="clip">{active.map(({ label }) => label).join(', ') || t('filter.title')}</span>
        </ActionMenu>
        {props.children}
        <span className="spacer" />
        <ActionMenu
          className="quiet"
          groups={[
            (['accepted', 'rejected', 'deferred', 'open'] as const).map((status) => ({
              label: t(`filter.all.${status}`, { count: shown }),
              run: () => enqueue(() => onDecideAll(status)),
            })),
          ]}
        >
          {t('filter.shown', { count: shown })}
        </ActionMenu>
      </div>
    </>
  );
}
