import { memo, type ReactNode } from 'react';
import type { EntrySummary, Languages } from '../../../src-main/api/contract.ts';
import { partOfSpeechAbbreviation } from '../../../src-messages/abbreviations.ts';
import { t } from '../../../src-messages/index.ts';
import { inLanguage } from '../../components/forms/text-direction.ts';
import { StatusIcon } from '../../components/review/StatusIcon.tsx';
import { Headword } from './ArticleView.tsx';
import { SpellChecked } from './SpellChecked.tsx';

export const EntryRow = memo(function EntryRow({
  entry,
  languages,
}: {
  entry: EntrySummary;
  languages: Languages;
}): ReactNode {
  const { status, partOfSpeech, translations, frequency, isNew, isWeak, isGuess, aspectPartner } = entry;
  const doubt = isWeak ? 'weak' : isGuess && 'guess';
  return (
    <>
      <span className="entry-status">
        <StatusIcon status={status} />
      </span>
      <span className="clip">
        <span className={status === 'rejected' ? 'rejected' : undefined}>
          <Headword of={entry} language={languages.from} isChecked />
        </span>{' '}
        <span className="hint">{partOfSpeechAbbreviation(partOfSpeech)}</span>{' '}
        {isNew && <span className="count">{t('dictionary.new')}</span>}
      </span>
      <span
        className={status === 'accepted' ? 'clip' : 'clip muted'}
        {...inLanguage(languages.to, translations)}
      >
        {doubt && (
          <span className="count weak" title={t(`draft.${doubt}.long`)}>
            {t(`draft.${doubt}`)}
          </span>
        )}
        {doubt && ' '}
        <SpellChecked text={translations} language={languages.to} />
        {aspectPartner && ` / ${aspectPartner}`}
      </span>
      <span className="figure">{frequency > 0 && t('common.number', { number: frequency })}</span>
    </>
  );
});
