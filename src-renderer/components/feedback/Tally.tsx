import type { ReactNode } from 'react';

/** How far a review has come. */
export function Tally({ done, total, label }: { done: number; total: number; label: string }): ReactNode {
  return (
    <span className="tally">
      <progress value={done} max={total || 1} aria-label={label} />
      <span className="muted">{label}</span>
    </span>
  );
}
