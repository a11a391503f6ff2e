import type { ReactNode } from 'react';
import type { EntryStatus } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { filterChoices, ReviewFilters } from '../../components/review/ReviewFilters.tsx';
import { notify } from '../../state/notice.ts';
import { EVERY_WORD, useWordsView, wordList } from './view.ts';

const ORDERS = ['score', 'frequency', 'alphabet'] as const;
const NOVELTIES = ['new', 'known'] as const;
const LENGTHS = ['one', 'several', 'two', 'more'] as const;
const COUNTS = [5, 20, 100];

export function WordFilters({ language, hasLists }: { language: string; hasLists: boolean }): ReactNode {
  const filter = useWordsView((view) => view.filter);
  const counts = useApi('words.counts', { language });
  const shown = useApi('words.at', { language, filter, index: 0 }, { keep: true })?.total ?? 0;
  const choice = filterChoices(filter, EVERY_WORD, wordList.changeFilter);
  const decideAll = async (status: EntryStatus): Promise<void> => {
    const count = await call('words.decideAll', { language, filter: useWordsView.getState().filter, status });
    notify(t('words.decided', { count }));
  };
  // A choice that is on stays in the menu after the last word list has gone, so that it can be turned off.
  const novelties = NOVELTIES.filter((novelty) => hasLists || filter.novelty === novelty);
  if (!counts) return null;
  return (
    <ReviewFilters
      status={filter.status}
      counts={counts}
      orders={ORDERS.map((order) => choice('order', order, t(`filter.order.${order}`)))}
      filters={[
        novelties.map((novelty) => choice('novelty', novelty, t(`words.filter.${novelty}`))),
        LENGTHS.map((length) => choice('length', length, t(`words.filter.${length}`))),
        COUNTS.map((count) => choice('minCount', count, t('words.filter.count', { count }))),
      ]}
      shown={shown}
      onStatus={(status) => wordList.changeFilter({ status })}
      onDecideAll={decideAll}
    />
  );
}
