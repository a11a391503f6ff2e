import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { ListedUnknown, TextRef } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { Panes } from '../../components/layout/Panes.tsx';
import { useReviewList } from '../../components/review/use-review-list.ts';
import type { Unknown } from './actions.ts';
import { ListHead } from './ListHead.tsx';
import { ReplaceDialog } from './ReplaceDialog.tsx';
import { SpellingCommands } from './SpellingCommands.tsx';
import { unknownList, useSpellingView } from './view.ts';
import { WordDetail } from './WordDetail.tsx';

/** What Enter would put in a word's place, or else why it would leave the word. A rare word has a guess. */
function outlookOf({ group, best }: ListedUnknown): string | undefined {
  if (group === 'typos' || group === 'scanning') return best;
  const reason = t(`spelling.group.${group}.one`);
  return group === 'rare' && best ? `${reason} · ${best}?` : reason;
}

/** The unknown words on the left, and on the right the selected one with its corrections and its sentences. */
export function Proofreading({ text, language }: { text: TextRef; language: string }): ReactNode {
  const { filter, index, occurrence } = useSpellingView();
  const at = useApi('spelling.at', { text, filter, index, occurrence }, { keep: true });
  const listProps = useReviewList(unknownList, { text }, at?.total);
  const [retyped, setRetyped] = useState<Unknown | null>(null);
  const retype = (): void =>
    holdShortcuts(() => unknownList.withSelected({ text }, (word) => flushSync(() => setRetyped(word))));
  const isFiltered = filter.search !== '' || filter.group !== undefined;

  return (
    <>
      <Panes share={39}>
        <>
          <ListHead text={text} total={at?.total ?? 0} />
          <PagedList
            method="spelling.words"
            {...listProps}
            label={t('spelling.words')}
            className="unknown-words"
            rowHeight={30}
            empty={t(isFiltered ? 'spelling.noMatches' : 'spelling.allKnown')}
            onOpen={retype}
          >
            {(row) => (
              <>
                <span className="clip" lang={language}>
                  {row.word}
                </span>
                <span className={`clip muted ${row.group}`} lang={language}>
                  {outlookOf(row)}
                </span>
                <span className="figure">{t('common.number', { number: row.count })}</span>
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
      <SpellingCommands text={text} word={at?.word} onRetype={retype} />
      {retyped && (
        <ReplaceDialog text={text} language={language} word={retyped} onClose={() => setRetyped(null)} />
      )}
    </>
  );
}
