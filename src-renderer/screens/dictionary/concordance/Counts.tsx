import { useEffect, useRef, type ReactNode } from 'react';
import type { ConcordanceSummary, Languages, Span } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { enqueue } from '../../../api/saving.ts';
import { focusMainList } from '../../../components/commands/shortcuts.ts';
import { inLanguage } from '../../../components/forms/text-direction.ts';
import { Marked } from '../../../components/layout/Marked.tsx';
import { chooseCollocation, chooseTranslation } from './actions.ts';
import { useConcordanceView } from './view.ts';

interface ChoiceProps {
  readonly isChosen: boolean;
  readonly onToggle: () => void;
  readonly children: ReactNode;
}

function Choice({ isChosen, onToggle, children }: ChoiceProps): ReactNode {
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isChosen) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isChosen]);
  const toggle = (): void => {
    enqueue(onToggle);
    focusMainList();
  };
  return (
    <li ref={item}>
      <button type="button" className="quiet" tabIndex={-1} aria-pressed={isChosen} onClick={toggle}>
        {children}
      </button>
    </li>
  );
}

/** The collocate is the first word of its phrase or the last, perhaps in another form. */
function collocateIn(phrase: string, collocate: string): Span[] {
  const stem = collocate.slice(0, Math.max(3, collocate.length - 2)).toLowerCase();
  const words = [...phrase.matchAll(/\S+/g)];
  const word = [words[0], words.at(-1)].find((one) => one?.[0].toLowerCase().startsWith(stem));
  return word && words.length > 1 ? [{ start: word.index, end: word.index + word[0].length }] : [];
}

/** The translations and the collocations of the query. Choosing one filters the lines. */
export function Counts({
  summary,
  languages,
}: {
  summary?: ConcordanceSummary;
  languages: Languages;
}): ReactNode {
  const { translation, collocate } = useConcordanceView();
  const { translations = [], collocations = [], side = 'source' } = summary ?? {};
  const [own, other] = side === 'source' ? [languages.from, languages.to] : [languages.to, languages.from];
  const most = Math.max(...translations.map(({ count }) => count));
  return (
    <>
      <h2 className="pane-head">{t('concordance.translations')}</h2>
      <ul
        className="concordance-counts translation-counts"
        aria-label={t('concordance.translations')}
        tabIndex={0}
      >
        {translations.map(({ key, text, count }) => (
          <Choice
            key={key}
            isChosen={key === translation}
            onToggle={() => chooseTranslation(key === translation ? undefined : key)}
          >
            {key ? (
              <span className="clip" {...inLanguage(other, text)}>
                {text}
              </span>
            ) : (
              <span className="clip muted">{t('concordance.unlinked')}</span>
            )}
            <span className="share" style={{ width: `${(100 * count) / most}%` }} />
            <span className="number">{count}</span>
          </Choice>
        ))}
      </ul>
      <h2 className="pane-head">
        {t('concordance.collocations')}
        <span className="spacer" />
        <span className="hint" title={t('concordance.figures.hint')}>
          {t('concordance.figures')}
        </span>
      </h2>
      <ul className="concordance-counts collocations" aria-label={t('concordance.collocations')} tabIndex={0}>
        {collocations.map(({ key, collocate: word, phrase, translation: usual, logDice, count }) => (
          <Choice
            key={key}
            isChosen={key === collocate}
            onToggle={() => chooseCollocation(key === collocate ? undefined : key)}
          >
            <span className="clip" {...inLanguage(own, phrase)}>
              <Marked text={phrase} marks={collocateIn(phrase, word)} />
            </span>
            <span className="number">{t('concordance.logDice', { logDice })}</span>
            <span className="number">{count}</span>
            {usual && (
              <span className="clip usual" {...inLanguage(other, usual)}>
                {usual}
              </span>
            )}
          </Choice>
        ))}
        {summary?.isComplete && summary.total > 0 && collocations.length === 0 && (
          <li className="list-empty">{t('concordance.noCollocations')}</li>
        )}
      </ul>
    </>
  );
}
