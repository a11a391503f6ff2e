import { type MessageId } from '../../../src-messages/index.ts';
import type { Command } from '../../components/commands/CommandBar.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';

type NameOf<Id> = Id extends `names.do.${infer Name}.hint` ? Name : never;

export function command(name: NameOf<MessageId>, keys: Command['keys'], run: () => void): Command {
  return { keys, ...labelAndHint(`names.do.${name}`), run };
}
