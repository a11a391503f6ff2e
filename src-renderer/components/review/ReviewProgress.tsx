import type { ReactNode } from 'react';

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
