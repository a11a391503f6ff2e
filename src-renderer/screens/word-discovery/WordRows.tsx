import { memo, type ReactNode } from 'react';
import type { Word } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { StatusIcon } from '../../components/review/StatusIcon.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import { useSelection } from './actions.ts';
import { useWordsView, wordList } from './view.ts';

const WordRow = memo(function WordRow({
  word,
  status,
  score,
  count,
  isKnown,
  language,
}: Omit<Word, 'key'> & { language: string }): ReactNode {
  return (
    <>
      <span className="entry-status">
        <StatusIcon status={status} />
      </span>
      <span className="clip">
        <span className={status === 'rejected' ? 'rejected' : undefined} lang={language}>
          {word}
        </span>{' '}
        {isKnown === false && <span className="count">{t('dictionary.new')}</span>}
      </span>
      <span className="figure" title={t('words.column.score')}>
        {count > 0 && t('dictionary.score.value', { score })}
      </span>
      <span className="figure" title={t('words.column.count')}>
        {count > 0 && t('common.number', { number: count })}
      </span>
    </>
  );
});

function NoWords({ language }: { language: string }): ReactNode {
  const counts = useApi('words.counts', { language });
  const search = useWordsView((view) => view.filter.search);
  if (!counts) return null;
  if (Object.values(counts).every((count) => count === 0)) return t('words.noneFound');
  return t(search ? 'words.noMatches' : 'words.noneHere');
}

export function WordRows({ language }: { language: string }): ReactNode {
  const listProps = useReviewList(wordList, { language }, useSelection(language)?.total);
  return (
    <PagedList
      method="words.list"
      {...listProps}
      label={t('words.title')}
      className="entries word-rows"
      rowHeight={30}
      empty={<NoWords language={language} />}
      onSelect={(clicked) => enqueue(() => wordList.select(clicked, { tab: 'word' }))}
    >
      {({ key, ...word }) => <WordRow key={key} {...word} language={language} />}
    </PagedList>
  );
}
