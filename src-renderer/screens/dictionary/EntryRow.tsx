import { CircleCheck, CircleX, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntryStatus, EntrySummary, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { partOfSpeechName } from './parts-of-speech.ts';

const ICONS = {
  accepted: [CircleCheck, 'good'],
  rejected: [CircleX, 'muted'],
  deferred: [Clock, 'warning'],
} as const;

export function StatusIcon({ status }: { status: EntryStatus }): ReactNode {
  if (status === 'open') return null;
  const [Icon, className] = ICONS[status];
  return <Icon className={className} role="img" aria-label={t(`dictionary.status.${status}`)} />;
}

export function EntryRow({ entry, languages }: { entry: EntrySummary; languages: Languages }): ReactNode {
  const { status, headword, partOfSpeech, translations, frequency, isNew } = entry;
  return (
    <>
      <span className="entry-status">
        <StatusIcon status={status} />
      </span>
      <span className="clip">
        <span className={status === 'rejected' ? 'rejected' : undefined} lang={languages.from}>
          {headword}
        </span>{' '}
        <span className="hint">{partOfSpeechName(partOfSpeech, 'short')}</span>{' '}
        {isNew && <span className="count">{t('dictionary.new')}</span>}
      </span>
      <span className={status === 'accepted' ? 'clip' : 'clip muted'} lang={languages.to}>
        {translations}
      </span>
      <span className="figure">{frequency > 0 && t('common.number', { number: frequency })}</span>
    </>
  );
}
