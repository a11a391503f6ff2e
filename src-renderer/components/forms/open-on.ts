import { flushSync } from 'react-dom';
import { enqueue } from '../../api/saving.ts';
import { holdShortcuts } from '../commands/shortcuts.ts';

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
