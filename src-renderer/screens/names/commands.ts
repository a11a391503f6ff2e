import { flushSync } from 'react-dom';
import { type MessageId } from '../../../src-messages/index.ts';
import { enqueue } from '../../api/saving.ts';
import type { Command } from '../../components/commands/CommandBar.tsx';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';

type NameOf<Id> = Id extends `names.do.${infer Name}.hint` ? Name : never;

export function command(name: NameOf<MessageId>, keys: Command['keys'], run: () => void): Command {
  return { keys, ...labelAndHint(`names.do.${name}`), run };
}

/** Opens a dialog on what `find` returns when the queue reaches it, unless that is undefined. Keys typed meanwhile are not commands. */
export function openOn<Subject>(
  find: () => Subject | undefined | Promise<Subject | undefined>,
  open: (subject: Subject) => void,
): void {
  holdShortcuts(() =>
    enqueue(async () => {
      const subject = await find();
      if (subject !== undefined) flushSync(() => open(subject));
    }),
  );
}
