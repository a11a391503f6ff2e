import { flushSync } from 'react-dom';
import type { Page, Range } from '../../../src-main/api/contract.ts';
import { type MessageId } from '../../../src-messages/index.ts';
import { inTurn } from '../../api/saving.ts';
import type { Command } from '../../components/commands/CommandBar.tsx';
import { clampIndex, holdShortcuts } from '../../components/commands/shortcuts.ts';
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

export interface Selection<Item> {
  readonly row: number;
  readonly total: number;
  readonly item: Item | undefined;
}

/** Asks for the selected row, or the last if the list has shrunk: the screen may still be one edit behind the keys. */
export async function selectedAt<Item>(
  wanted: number,
  ask: (range: Range) => Promise<Page<Item>>,
): Promise<Selection<Item>> {
  const { total, items } = await ask({ offset: wanted, limit: 1 });
  const row = clampIndex(wanted, total);
  return { row, total, item: items[0] ?? (await ask({ offset: row, limit: 1 })).items[0] };
}
