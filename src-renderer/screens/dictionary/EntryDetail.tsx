import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { StatusIcon } from '../../components/review/StatusIcon.tsx';
import { ArticleView, EntryLink, Headword } from './ArticleView.tsx';
import { Candidates } from './Candidates.tsx';
import { partOfSpeechName } from './parts-of-speech.ts';
import { SpellingNotes } from './SpellChecked.tsx';

export function EntryDetail({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, partOfSpeech, frequency, status, isNew, candidates, article, knownAs } = entry;
  const facts = [
    article.pronunciation && `[${article.pronunciation}]`,
    partOfSpeechName(entry.isEdited ? (article.partOfSpeech ?? '') : partOfSpeech),
    frequency > 0 && t('dictionary.frequency', { frequency }),
    isNew && t('dictionary.new.long'),
  ];

  return (
    <article className="entry" aria-label={t('dictionary.entry')}>
      <header>
        <h1>
          <Headword of={entry} language={languages.from} isChecked />
        </h1>
        <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
        <span className="decision muted">
          <StatusIcon status={status} />
          {t(`dictionary.status.${status}`)}
        </span>
      </header>
      {entry.isEdited && <ArticleView article={article} languages={languages} />}
      {knownAs.map((own) => (
        <p key={own.key} className="muted">
          {t('dictionary.knownAs')}{' '}
          <EntryLink languages={languages} to={own.key}>
            <Headword of={own} language={languages.from} />
          </EntryLink>{' '}
          <bdi>{own.translations}</bdi>
        </p>
      ))}
      {candidates.length === 0 && !entry.translations && (
        <p className="list-empty">{t('dictionary.untranslated')}</p>
      )}
      <Candidates entry={entry} languages={languages} />
      <div className="spelling-notes">
        <SpellingNotes text={headword} language={languages.from} />
        <SpellingNotes text={entry.translations} language={languages.to} />
      </div>
    </article>
  );
}
