import type { ReactNode } from 'react';
import type { Span } from '../../../src-main/api/contract.ts';

export interface Mark extends Span {
  readonly className?: string;
  readonly title?: string;
}

/** A text with some stretches highlighted. Where marks overlap, the one that starts first wins. */
export function Marked({ text, marks }: { text: string; marks: readonly Mark[] }): ReactNode {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const { start, end, className, title } of marks.toSorted((a, b) => a.start - b.start)) {
    if (start < done || start === end) continue;
    parts.push(
      text.slice(done, start),
      <mark key={start} className={className} title={title}>
        {text.slice(start, end)}
      </mark>,
    );
    done = end;
  }
  return [...parts, text.slice(done)];
}
