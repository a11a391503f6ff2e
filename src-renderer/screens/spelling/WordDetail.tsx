import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Occurrence, TextRef } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { enqueue } from '../../api/saving.ts';
import { Keys } from '../../components/commands/CommandBar.tsx';
import { clampIndex, focusMainList } from '../../components/commands/shortcuts.ts';
import { Marked } from '../../components/layout/Marked.tsx';
import { PagedList } from '../../components/layout/PagedList.tsx';
import { accept, choicesOf, replace, type Unknown } from './actions.ts';
import { useSpellingView } from './view.ts';

/** How much of a long sentence is shown on each side of the word. */
const REACH = 140;

function InContext({
  found: { text, start, end },
  language,
}: {
  found: Occurrence;
  language: string;
}): ReactNode {
  const before = text.slice(0, start);
  const after = text.slice(end);
  return (
    <p lang={language} dir="auto">
      {before.length > REACH ? before.slice(-REACH).replace(/^\S*/, '…') : before}
      <mark>{text.slice(start, end)}</mark>
      {after.length > REACH ? after.slice(0, REACH).replace(/\S*$/, '…') : after}
    </p>
  );
}

export function WordDetail({
  text,
  language,
  word,
}: {
  text: TextRef;
  language: string;
  word: Unknown;
}): ReactNode {
  const { key, count, occurrence, corrections } = word;
  const choices = choicesOf(word);
  const current = useSpellingView((view) => clampIndex(view.correction, choices.length));
  return (
    <>
      <article className="entry unknown-word" aria-label={t('spelling.word')}>
        <header>
          <h1 lang={language}>{word.word}</h1>
          <span className="muted">{t('spelling.count', { count })}</span>
        </header>
        <div className="section-head">
          <h2>{t('spelling.corrections')}</h2>
          <span className="hint">
            {t(corrections.length > 0 ? 'spelling.corrections.hint' : 'spelling.corrections.none')}
          </span>
        </div>
        <ol className="corrections" aria-label={t('spelling.corrections')}>
          {choices.map((choice, index) => (
            <li
              key={choice === 'accept' ? '' : choice.text}
              aria-current={index === current}
              onClick={() => useSpellingView.setState({ correction: index })}
              onDoubleClick={() =>
                enqueue(() => (choice === 'accept' ? accept(text, word) : replace(text, word, choice, 'all')))
              }
            >
              {choice === 'accept' ? (
                <>
                  <Check />
                  <span className="clip outcome">{t('spelling.leave')}</span>
                  <span className="hint">{t(`spelling.group.${word.group}.one`)}</span>
                </>
              ) : (
                <>
                  <Keys keys={String(corrections.indexOf(choice) + 1)} />
                  <span className="clip outcome" lang={language}>
                    <Marked text={choice.text} marks={choice.marks} />
                  </span>
                  <span className="hint">{t(`spelling.kind.${choice.kind}`)}</span>
                </>
              )}
            </li>
          ))}
        </ol>
        <div className="section-head">
          <h2>{t('spelling.occurrences')}</h2>
          <span className="hint">{t('spelling.occurrence', { place: occurrence + 1, count })}</span>
        </div>
      </article>
      <PagedList
        key={key}
        method="spelling.occurrences"
        args={{ text, key }}
        label={t('spelling.occurrences')}
        className="occurrences"
        rowHeight={56}
        selected={occurrence}
        onSelect={(clicked) => {
          enqueue(() => useSpellingView.setState({ occurrence: clicked }));
          focusMainList();
        }}
      >
        {(found) => <InContext found={found} language={language} />}
      </PagedList>
    </>
  );
}
