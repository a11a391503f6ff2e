import { memo, type ReactNode } from 'react';
import type { EntrySummary, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { StatusIcon } from '../../components/review/StatusIcon.tsx';
import { SpellChecked } from './SpellChecked.tsx';
import { partOfSpeechName } from './parts-of-speech.ts';

export const EntryRow = memo(function EntryRow({
  entry,
  languages,
}: {
  entry: EntrySummary;
  languages: Languages;
}): ReactNode {
  const { status, headword, partOfSpeech, translations, frequency, isNew } = entry;
  return (
    <>
      <span className="entry-status">
        <StatusIcon status={status} />
      </span>
      <span className="clip">
        <span className={status === 'rejected' ? 'rejected' : undefined} lang={languages.from}>
          <SpellChecked text={headword} language={languages.from} />
        </span>{' '}
        <span className="hint">{partOfSpeechName(partOfSpeech, 'short')}</span>{' '}
        {isNew && <span className="count">{t('dictionary.new')}</span>}
      </span>
      <span className={status === 'accepted' ? 'clip' : 'clip muted'} lang={languages.to}>
        <SpellChecked text={translations} language={languages.to} />
      </span>
      <span className="figure">{frequency > 0 && t('common.number', { number: frequency })}</span>
    </>
  );
});
