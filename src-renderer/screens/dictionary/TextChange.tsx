import type { ReactNode } from 'react';
import { Marked } from '../../components/layout/Marked.tsx';

const IN_WORD = /[\p{L}\p{M}\p{N}]/u;

/** A text before and after a change, with the words that differ marked. */
export function TextChange({ before, after }: { before: string; after: string }): ReactNode {
  const shorter = Math.min(before.length, after.length);
  let [start, fromEnd] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start > 0 && IN_WORD.test(before[start - 1]!)) start--;
  while (fromEnd < shorter - start && before.at(-fromEnd - 1) === after.at(-fromEnd - 1)) fromEnd++;
  while (fromEnd > 0 && IN_WORD.test(before.at(-fromEnd)!)) fromEnd--;
  const side = (text: string, className: string): ReactNode => (
    <span dir="auto">
      {text ? <Marked text={text} marks={[{ start, end: text.length - fromEnd, className }]} /> : '—'}
    </span>
  );
  return (
    <p className="text-change">
      {side(before, 'old')}
      <span className="muted">→</span>
      {side(after, 'new')}
    </p>
  );
}
