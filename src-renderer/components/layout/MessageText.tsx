import type { ReactNode } from 'react';
import { say, type Message } from '../../../src-messages/index.ts';

/** A message in which what stands between backquotes is set as code. */
export function MessageText({ message }: { message: Message }): ReactNode {
  return (
    <span>
      {say(message)
        .split('`')
        .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </span>
  );
}
