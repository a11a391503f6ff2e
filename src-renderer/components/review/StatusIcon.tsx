import { CircleCheck, CircleX, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EntryStatus } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

const ICONS = {
  accepted: [CircleCheck, 'good'],
  rejected: [CircleX, 'muted'],
  deferred: [Clock, 'warning'],
} as const;

/** The status in full, at the head of the selected item. */
export function Decision({ status }: { status: EntryStatus }): ReactNode {
  return (
    <span className="decision muted">
      <StatusIcon status={status} />
      {t(`dictionary.status.${status}`)}
    </span>
  );
}

export function StatusIcon({ status }: { status: EntryStatus }): ReactNode {
  if (status === 'open') return null;
  const [Icon, className] = ICONS[status];
  return <Icon className={className} role="img" aria-label={t(`dictionary.status.${status}`)} />;
}
