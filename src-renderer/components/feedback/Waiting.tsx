import type { ReactNode } from 'react';

/** Work that is not a job. It appears only after a moment, as most results come too soon for a wait to be worth showing. */
export function Waiting({ label, done }: { label: string; done?: number }): ReactNode {
  return (
    <span className="job waiting">
      <progress value={done || undefined} aria-label={label} />
      <span className="clip muted">{label}</span>
    </span>
  );
}
