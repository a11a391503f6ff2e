import { useState, type ReactNode } from 'react';
import type { Word } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { Waiting } from '../../components/feedback/Waiting.tsx';
import { Marked } from '../../components/layout/Marked.tsx';
import { Decision } from '../../components/review/StatusIcon.tsx';
import { useSelection } from './actions.ts';

/** How many contexts are shown at first, and after each request for more. */
const LIMITS = [12, 50, 200, 1000];

interface Props {
  readonly word: Word;
  readonly language: string;
  /** Changes with the texts and the discovery. */
  readonly version: string;
}

function Contexts({ word: { key }, language, version }: Props): ReactNode {
  const [step, setStep] = useState(0);
  const found = useApi('wordContexts.find', { language, key, limit: LIMITS[step]! }, { version, keep: true });
  if (!found) return <Waiting label={t('words.contexts.waiting')} />;
  if (found.items.length === 0) return <p className="list-empty">{t('words.contexts.none')}</p>;
  const hasTitles = found.items.some(({ title }) => title !== found.items[0]!.title);
  return (
    <>
      <ul className="word-contexts" aria-label={t('words.contexts')}>
        {found.items.map(({ title, text, mark, isWhole }, index) => (
          <li key={index}>
            <span lang={language} title={title}>
              <Marked text={text} marks={[mark]} />
            </span>
            {!isWhole && (
              <span className="count" title={t('words.contexts.part.hint')}>
                {t('words.contexts.part')}
              </span>
            )}
            {hasTitles && <span className="hint clip">{title}</span>}
          </li>
        ))}
      </ul>
      {found.hasMore && step + 1 < LIMITS.length && (
        <TextButton
          look="link"
          label={t('words.contexts.more')}
          onClick={() => {
            setStep(step + 1);
            focusMainList();
          }}
        />
      )}
    </>
  );
}

export function WordDetail({ language, version }: Omit<Props, 'word'>): ReactNode {
  const selected = useSelection(language)?.word;
  if (!selected) return null;
  const { key, word, status, score, count, isKnown } = selected;
  const facts = [
    count > 0 ? t('words.facts', { count, score }) : t('words.notDiscovered'),
    isKnown !== null && t(isKnown ? 'words.known.long' : 'words.new.long'),
  ];
  return (
    <article className="entry" tabIndex={0} aria-label={t('words.tab.word')}>
      <header>
        <h1 lang={language}>{word}</h1>
        <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
        <Decision status={status} />
      </header>
      <div className="section-head">
        <h2>{t('words.contexts')}</h2>
      </div>
      <Contexts key={key} word={selected} language={language} version={version} />
    </article>
  );
}
