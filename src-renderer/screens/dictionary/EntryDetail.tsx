import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Decision } from '../../components/review/StatusIcon.tsx';
import { ArticleView, EntryLink, Headword } from './ArticleView.tsx';
import { Candidates } from './Candidates.tsx';
import { partOfSpeechName } from './parts-of-speech.ts';
import { SpellingNotes } from './SpellChecked.tsx';

const FORMS_SHOWN = 8;

function OtherEntry({
  entry,
  languages,
}: {
  entry: Entry['knownAs'][number];
  languages: Languages;
}): ReactNode {
  return (
    <>
      <EntryLink languages={languages} to={entry.key}>
        <Headword of={entry} language={languages.from} />
      </EntryLink>{' '}
      <bdi>{entry.translations}</bdi>
    </>
  );
}

/** The forms that were counted for the word, and what the editor should know about them. */
function Forms({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, forms, extractedAs = headword, decidedForms } = entry;
  const texts = forms.slice(0, FORMS_SHOWN).map(({ text }) => text);
  // An article's headword may be the same word with a stress mark.
  const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');
  return (
    <>
      {texts.some((text) => text.toLowerCase() !== headword.toLowerCase()) && (
        <p className="hint">
          {t('forms.listed')} <bdi>{texts.join(', ')}</bdi>{' '}
          {forms.length > FORMS_SHOWN && t('forms.more', { count: forms.length - FORMS_SHOWN })}
        </p>
      )}
      {bare(extractedAs) !== bare(headword) && (
        <p className="hint">{t('forms.extractedAs', { headword: extractedAs })}</p>
      )}
      {entry.awaitsExtraction && <p className="hint">{t('forms.awaitsExtraction')}</p>}
      {decidedForms.map((other) => (
        <p key={other.key} className="hint">
          {t('forms.decided', { status: t(`dictionary.status.${other.status}`).toLowerCase() })}{' '}
          <OtherEntry entry={other} languages={languages} />
        </p>
      ))}
    </>
  );
}

export function EntryDetail({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, partOfSpeech, frequency, status, isNew, candidates, article, knownAs } = entry;
  const partsOfSpeech = entry.isEdited
    ? [article.partOfSpeech]
    : [partOfSpeech, ...entry.draft.map(([first]) => candidates[first!]!.partOfSpeech)];
  const facts = [
    article.pronunciation && `[${article.pronunciation}]`,
    [...new Set(partsOfSpeech)]
      .map((term) => partOfSpeechName(term ?? ''))
      .filter(Boolean)
      .join(', '),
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
        <Decision status={status} />
      </header>
      <Forms entry={entry} languages={languages} />
      {entry.isGuess && <p className="hint">{t('draft.guess.long')}</p>}
      {entry.isWeak && <p className="hint">{t('draft.weak.long')}</p>}
      {entry.isEdited && <ArticleView article={article} languages={languages} />}
      {knownAs.map((own) => (
        <p key={own.key} className="muted">
          {t('dictionary.knownAs')} <OtherEntry entry={own} languages={languages} />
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
