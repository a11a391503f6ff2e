import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

export function StatusIcon({ status }: { status: 'accepted' | 'rejected' }): ReactNode {
  const Icon = status === 'accepted' ? CircleCheck : CircleX;
  return (
    <Icon
      className={status === 'accepted' ? 'good' : 'muted'}
      role="img"
      aria-label={t(`dictionary.status.${status}`)}
    />
  );
}

export function EntryRow({ entry, languages }: { entry: Entry; languages: Languages }): ReactNode {
  const { headword, frequency, candidates, decision } = entry;
  const accepted = decision?.status === 'accepted';
  return (
    <>
      <span className="entry-status">{decision && <StatusIcon status={decision.status} />}</span>
      <span className={decision?.status === 'rejected' ? 'clip rejected' : 'clip'} lang={languages.from}>
        {decision?.correctedHeadword ?? headword}
      </span>
      <span className={accepted ? 'clip' : 'clip muted'} lang={languages.to}>
        {accepted ? decision.translations.join('; ') : candidates[0]?.translation}
      </span>
      <span className="figure">{t('common.number', { number: frequency })}</span>
    </>
  );
}
