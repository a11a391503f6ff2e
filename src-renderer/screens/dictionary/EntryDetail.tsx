import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Keys } from '../../components/commands/CommandBar.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { StatusIcon } from '../../components/review/StatusIcon.tsx';
import { highlight, picksFor, toggleTick } from './actions.ts';
import { ArticleView } from './ArticleView.tsx';
import { SpellChecked, SpellingNotes } from './SpellChecked.tsx';
import { ExampleRow } from './ExampleRow.tsx';
import { partOfSpeechName } from './parts-of-speech.ts';
import { useDictionaryView } from './view.ts';

export function EntryDetail({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, partOfSpeech, frequency, status, isNew, candidates, article } = entry;
  const { highlighted, ticked } = picksFor(
    entry,
    useDictionaryView((view) => view.picks),
  );
  const shown = candidates[highlighted];
  const facts = [
    article.pronunciation && `[${article.pronunciation}]`,
    partOfSpeechName(partOfSpeech),
    frequency > 0 && t('dictionary.frequency', { frequency }),
    isNew && t('dictionary.new.long'),
  ];

  return (
    <article className="entry" aria-label={t('dictionary.entry')}>
      <header>
        <h1 lang={languages.from}>
          <SpellChecked text={headword} language={languages.from} />
        </h1>
        <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
        <span className="decision muted">
          <StatusIcon status={status} />
          {t(`dictionary.status.${status}`)}
        </span>
      </header>
      {entry.isEdited && <ArticleView article={article} languages={languages} />}

      {!shown && !entry.translations && <p className="list-empty">{t('dictionary.untranslated')}</p>}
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
                <span lang={languages.to}>
                  <SpellChecked text={translation} language={languages.to} />
                </span>
                <progress value={score} aria-label={t('dictionary.score')} />
                <span className="figure">{t('dictionary.score.value', { score })}</span>
                <span className="figure">{t('dictionary.count', { count })}</span>
              </li>
            ))}
          </ol>
          <div className="section-head">
            <h2>{t('dictionary.examplesOf', { translation: shown.translation })}</h2>
            <span className="hint">{t('dictionary.examples.hint')}</span>
          </div>
          <ul className="examples" aria-label={t('dictionary.examples')}>
            {shown.examples.map((example, index) => (
              <li key={index}>
                <ExampleRow
                  example={example}
                  languages={languages}
                  entry={entry}
                  translation={shown.translation}
                  keys={`Shift+${index + 1}`}
                />
              </li>
            ))}
          </ul>
        </>
      )}
      <div className="spelling-notes">
        <SpellingNotes text={headword} language={languages.from} />
        <SpellingNotes text={entry.translations} language={languages.to} />
      </div>
    </article>
  );
}
