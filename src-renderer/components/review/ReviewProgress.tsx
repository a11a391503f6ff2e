import type { ReactNode } from 'react';
import type { EntryStatus } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

/** How far a review has come. */
export function ReviewProgress({
  done,
  total,
  label,
}: {
  done: number;
  total: number;
  label: string;
}): ReactNode {
  return (
    <span className="review-progress">
      <progress value={done} max={total || 1} aria-label={label} />
      <span className="muted">{label}</span>
    </span>
  );
}

/** The progress of a list whose items have a status. What is deferred is still to be done. */
export function StatusProgress({ counts }: { counts: Record<EntryStatus, number> }): ReactNode {
  const reviewed = counts.accepted + counts.rejected;
  const total = reviewed + counts.open + counts.deferred;
  return (
    <ReviewProgress done={reviewed} total={total} label={t('dictionary.progress', { reviewed, total })} />
  );
}
