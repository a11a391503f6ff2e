import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { OwnWord, TextRef } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { Panes } from '../../components/layout/Panes.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import { notify } from '../../state/notice.ts';
import type { Unknown } from './actions.ts';
import { ReplaceDialog } from './ReplaceDialog.tsx';
import { SpellingCommands } from './SpellingCommands.tsx';
import { unknownList, useSpellingView } from './view.ts';
import { WordDetail } from './WordDetail.tsx';

function ListOptions({ text, total }: { text: TextRef; total: number }): ReactNode {
  const filter = useSpellingView((view) => view.filter);
  const keepAll = async (kind: OwnWord['kind']): Promise<void> => {
    const count = await call('spelling.keep', { text, words: useSpellingView.getState().filter, kind });
    notify(t(`spelling.keptAll.${kind}`, { count }));
  };
  return (
    <div className="pane-head filters">
      <ActionMenu
        className={filter.capitals === 'any' ? 'quiet' : 'quiet active'}
        groups={[
          (['any', 'not', 'always'] as const).map((capitals) => ({
            label: t(`spelling.capitals.${capitals}`),
            checked: capitals === filter.capitals,
            run: () => enqueue(() => unknownList.changeFilter({ capitals })),
          })),
        ]}
      >
        {t(`spelling.capitals.${filter.capitals}`)}
      </ActionMenu>
      <span className="spacer" />
      {total > 0 && (
        <ActionMenu
          className="quiet"
          groups={[
            (['listed', 'ignored'] as const).map((kind) => ({
              label: t(`spelling.keepAll.${kind}`, { count: total }),
              run: () => enqueue(() => keepAll(kind)),
            })),
          ]}
        >
          {t('spelling.shown', { count: total })}
        </ActionMenu>
      )}
    </div>
  );
}

/** The unknown words on the left, and on the right the selected one with its corrections and its sentences. */
export function Proofreading({ text, language }: { text: TextRef; language: string }): ReactNode {
  const { filter, index, occurrence } = useSpellingView();
  const at = useApi('spelling.at', { text, filter, index, occurrence }, { keep: true });
  const listProps = useReviewList(unknownList, { text }, at?.total);
  const [retyped, setRetyped] = useState<Unknown | null>(null);
  const retype = (): void =>
    holdShortcuts(() => unknownList.withSelected({ text }, (word) => flushSync(() => setRetyped(word))));
  const isFiltered = filter.search !== '' || filter.capitals !== 'any';

  return (
    <>
      <Panes share={39}>
        <>
          <ListOptions text={text} total={at?.total ?? 0} />
          <PagedList
            method="spelling.words"
            {...listProps}
            label={t('spelling.words')}
            className="unknown-words"
            rowHeight={30}
            empty={t(isFiltered ? 'spelling.noMatches' : 'spelling.allKnown')}
            onOpen={retype}
          >
            {({ word, best, count }) => (
              <>
                <span className="clip" lang={language}>
                  {word}
                </span>
                <span className="clip muted" lang={language}>
                  {best}
                </span>
                <span className="figure">{t('common.number', { number: count })}</span>
              </>
            )}
          </PagedList>
        </>
        {at ? (
          at.word && <WordDetail text={text} language={language} word={at.word} />
        ) : (
          <p className="list-empty" role="status">
            {t('spelling.checking')}
          </p>
        )}
      </Panes>
      <SpellingCommands text={text} onRetype={retype} />
      {retyped && (
        <ReplaceDialog text={text} language={language} word={retyped} onClose={() => setRetyped(null)} />
      )}
    </>
  );
}
