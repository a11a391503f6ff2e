import type { ReactNode } from 'react';
import { Marked } from '../../components/layout/Marked.tsx';

/** A transcription, with what the empty rule wrote standing out. */
export function Variant({ text }: { text: string }): ReactNode {
  const marks = Array.from(text.matchAll(/#+/g), ({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
    className: 'gap',
  }));
  return <Marked text={text} marks={marks} />;
}
