import { flushSync } from 'react-dom';
import { type MessageId } from '../../../src-messages/index.ts';
import { inTurn } from '../../api/saving.ts';
import type { Command } from '../../components/commands/CommandBar.tsx';
import { holdShortcuts } from '../../components/commands/shortcuts.ts';
import { explained } from '../../components/feedback/explained.ts';

type NameOf<Id> = Id extends `names.do.${infer Name}.hint` ? Name : never;

export function command(name: NameOf<MessageId>, keys: Command['keys'], run: () => void): Command {
  return { keys, ...explained(`names.do.${name}`), run };
}

/** Opens a dialog on what `find` gives at its turn, if it gives anything. Keys typed meanwhile are not commands. */
export function openOn<Subject>(
  find: () => Subject | undefined | Promise<Subject | undefined>,
  open: (subject: Subject) => void,
): void {
  holdShortcuts(() =>
    inTurn(async () => {
      const subject = await find();
      if (subject !== undefined) flushSync(() => open(subject));
    }),
  );
}
