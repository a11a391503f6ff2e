import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { Keys } from '../../components/CommandBar.tsx';
import { Marked } from '../../components/Marked.tsx';
import { focusMainList } from '../../components/shortcuts.ts';
import { highlight, picksFor, toggleTick, usePicks } from './actions.ts';
import { StatusIcon } from './EntryRow.tsx';

export function EntryDetail({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, frequency, candidates, decision } = entry;
  const { highlighted, ticked } = picksFor(entry, usePicks().picks);
  const examples = useApi('dictionary.examples', { languages, headword })?.[highlighted];
  const shown = candidates[highlighted];

  return (
    <article className="entry" aria-label={t('dictionary.entry')}>
      <header>
        <h1 lang={languages.from}>{decision?.correctedHeadword ?? headword}</h1>
        <span className="muted">
          {t('dictionary.frequency', { frequency })}
          {decision?.correctedHeadword && ` · ${t('dictionary.extractedAs', { headword })}`}
        </span>
      </header>
      <p className="decision">
        {decision && <StatusIcon status={decision.status} />}
        <span className="muted">{t(`dictionary.status.${decision?.status ?? 'open'}`)}</span>
        <strong lang={languages.to}>{decision?.translations.join('; ')}</strong>
      </p>

      {shown && (
        <>
          <div className="section-head">
            <h2>{t('dictionary.candidates')}</h2>
            <span className="hint">{t('dictionary.candidates.hint')}</span>
          </div>
          <ol className="candidates" aria-label={t('dictionary.candidates')}>
            {candidates.map(({ translation, score, count }, index) => (
              <li
                key={translation}
                aria-current={index === highlighted}
                onClick={() => highlight(entry, index)}
              >
                <Keys keys={String(index + 1)} />
                <input
                  type="checkbox"
                  aria-label={t('dictionary.tick', { translation })}
                  checked={ticked.includes(translation)}
                  onChange={() => {
                    toggleTick(entry, index);
                    focusMainList();
                  }}
                />
                <span lang={languages.to}>{translation}</span>
                <progress value={score} aria-label={t('dictionary.score')} />
                <span className="figure">{score.toFixed(2)}</span>
                <span className="figure">{t('dictionary.count', { count })}</span>
              </li>
            ))}
          </ol>
          <div className="section-head">
            <h2>{t('dictionary.examplesOf', { translation: shown.translation })}</h2>
          </div>
          <ul className="examples" aria-label={t('dictionary.examples')}>
            {examples?.map(({ title, source, target, sourceMarks, targetMarks }, index) => (
              <li key={index} className="columns" title={title}>
                <p lang={languages.from} dir="auto">
                  <Marked text={source} marks={sourceMarks} />
                </p>
                <p lang={languages.to} dir="auto">
                  <Marked text={target} marks={targetMarks} />
                </p>
              </li>
            ))}
          </ul>
        </>
      )}
    </article>
  );
}
