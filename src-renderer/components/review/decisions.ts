import type { EntryStatus } from '../../../src-main/api/contract.ts';
import { t, type MessageId } from '../../../src-messages/index.ts';
import type { Command } from '../commands/CommandBar.tsx';

const DECISIONS = {
  accept: { status: 'accepted', keys: ['Enter', 'A'] },
  reject: { status: 'rejected', keys: ['R', 'X'] },
  defer: { status: 'deferred', keys: ['D'] },
  reopen: { status: 'open', keys: ['U'] },
} as const;

/** The screens that have a hint for each decision. */
type ScreenOf<Id> = Id extends `${infer Screen}.do.accept.hint` ? Screen : never;

/** A command that has the same keys on every screen where a list is reviewed. */
export function decisionCommand(
  screen: ScreenOf<MessageId>,
  name: keyof typeof DECISIONS,
  decide: (status: EntryStatus) => void,
): Command {
  const { status, keys } = DECISIONS[name];
  return {
    keys,
    label: t(`dictionary.do.${name}`),
    hint: t(`${screen}.do.${name}.hint`),
    run: () => decide(status),
  };
}
