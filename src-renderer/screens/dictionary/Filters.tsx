import { memo, type ReactNode } from 'react';
import type { EntryFilter, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { enqueue } from '../../api/saving.ts';
import { Toggle } from '../../components/forms/Toggle.tsx';
import { filterChoices, ReviewFilters } from '../../components/review/ReviewFilters.tsx';
import { notify } from '../../state/notice.ts';
import { partOfSpeechName, PARTS_OF_SPEECH } from './parts-of-speech.ts';
import { entryList, useDictionaryView, VOCABULARY } from './view.ts';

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
  /** How many of the dictionary's entries are proper names. */
  readonly names: number;
}

export const Filters = memo(function Filters({ languages, counts, shown, names }: Props): ReactNode {
  const filter = useDictionaryView((view) => view.filter);
  const choice = filterChoices(filter, VOCABULARY, entryList.changeFilter);
  const groups = [
    [
      choice('onlyNew', true, t('filter.new')),
      choice('onlyLacking', true, t('filter.lacking')),
      choice('kind', 'word', t('filter.word')),
      choice('kind', 'phrase', t('filter.phrase')),
      choice('names', 'any', t('filter.withNames')),
    ],
    [choice('strength', 'strong', t('filter.strong')), choice('strength', 'weak', t('filter.weak'))],
    SCORES.map((score) => choice('score', score, scoreName(score))),
    PARTS_OF_SPEECH.map((term) => choice('partOfSpeech', term, partOfSpeechName(term))),
  ];
  const decideAll = async (status: EntryStatus): Promise<void> => {
    const count = await call('dictionary.decideAll', {
      languages,
      filter: useDictionaryView.getState().filter,
      status,
    });
    notify(t('filter.decided', { count }));
  };

  return (
    <ReviewFilters
      status={filter.status}
      counts={counts}
      orders={ORDERS.map((order) => choice('order', order, t(`filter.order.${order}`)))}
      filters={groups}
      shown={shown}
      onStatus={(status) => entryList.changeFilter({ status })}
      onDecideAll={decideAll}
    >
      {(names > 0 || filter.names === 'only') && (
        <Toggle
          hint={t('draft.names.hint')}
          isSelected={filter.names === 'only'}
          onChange={(isOn) => enqueue(() => entryList.changeFilter({ names: isOn ? 'only' : 'apart' }))}
        >
          <span className="clip">{t('draft.names')}</span>
          <span className="figure">{t('common.compact', { number: names })}</span>
        </Toggle>
      )}
    </ReviewFilters>
  );
});
