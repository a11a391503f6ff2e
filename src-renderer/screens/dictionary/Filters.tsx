import type { ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';
import type { EntryFilter, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { inTurn } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../../components/ActionMenu.tsx';
import { notify } from '../../state/notice.ts';
import { EVERY_ENTRY, useView } from '../../state/view.ts';
import { changeFilter } from './actions.ts';
import { partOfSpeechName, PARTS_OF_SPEECH } from './parts-of-speech.ts';

const STATUSES = ['open', 'deferred', 'accepted', 'rejected'] as const;
const ORDERS = ['usefulness', 'alphabet', 'frequency', 'score'] as const;
const SCORES: readonly EntryFilter['score'][] = [
  [0.9, 1],
  [0.7, 1],
  [0.5, 1],
  [0, 0.5],
  [0, 0.3],
];

function scoreName([least, most]: EntryFilter['score']): string {
  return least > 0 ? t('filter.score.above', { score: least }) : t('filter.score.below', { score: most });
}

interface Props {
  readonly languages: Languages;
  readonly counts: Record<EntryStatus, number>;
  /** How many entries the filter lets through. */
  readonly shown: number;
}

export function Filters({ languages, counts, shown }: Props): ReactNode {
  const filter = useView((view) => view.filter);
  /** Choosing what is already chosen turns it off. */
  const choice = <Field extends keyof EntryFilter>(
    field: Field,
    value: EntryFilter[Field],
    label: string,
  ): Action => {
    const checked = String(filter[field]) === String(value);
    return {
      label,
      checked,
      run: () => inTurn(() => changeFilter({ [field]: checked ? EVERY_ENTRY[field] : value })),
    };
  };
  const groups = [
    [
      choice('onlyNew', true, t('filter.new')),
      choice('kind', 'word', t('filter.word')),
      choice('kind', 'phrase', t('filter.phrase')),
    ],
    SCORES.map((score) => choice('score', score, scoreName(score))),
    PARTS_OF_SPEECH.map((term) => choice('partOfSpeech', term, partOfSpeechName(term))),
  ];
  const active = groups.flat().filter(({ checked }) => checked);
  const decideAll = async (status: EntryStatus): Promise<void> => {
    const count = await call('dictionary.decideAll', {
      languages,
      filter: useView.getState().filter,
      status,
    });
    notify(t('filter.decided', { count }));
  };

  return (
    <>
      <div className="pane-head filters" role="group" aria-label={t('dictionary.filter')}>
        {(['all', ...STATUSES] as const).map((status) => (
          <ToggleButton
            key={status}
            className="quiet"
            preventFocusOnPress
            isSelected={filter.status === status}
            onChange={() => inTurn(() => changeFilter({ status }))}
          >
            {t(`dictionary.status.${status}`)}
            {status !== 'all' && (
              <span className="figure">{t('common.compact', { number: counts[status] })}</span>
            )}
          </ToggleButton>
        ))}
      </div>
      <div className="list-options">
        <ActionMenu
          className="quiet"
          groups={[ORDERS.map((order) => choice('order', order, t(`filter.order.${order}`)))]}
        >
          {t(`filter.order.${filter.order}`)}
        </ActionMenu>
        <ActionMenu className={active.length > 0 ? 'quiet active' : 'quiet'} groups={groups}>
          <span className="clip">{active.map(({ label }) => label).join(', ') || t('filter.title')}</span>
        </ActionMenu>
        <span className="spacer" />
        <ActionMenu
          className="quiet"
          groups={[
            (['accepted', 'rejected', 'deferred', 'open'] as const).map((status) => ({
              label: t(`filter.all.${status}`, { count: shown }),
              run: () => inTurn(() => decideAll(status)),
            })),
          ]}
        >
          {t('filter.shown', { count: shown })}
        </ActionMenu>
      </div>
    </>
  );
}
