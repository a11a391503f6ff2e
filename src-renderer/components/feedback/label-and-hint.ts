import { t, type MessageId } from '../../../src-messages/index.ts';

type WithHint<Id> = Id extends `${infer Stem extends MessageId}.hint` ? Stem : never;

/** The name of a command, a choice or a field, with the line that explains it. */
export function labelAndHint(id: WithHint<MessageId>): { label: string; hint: string } {
  return { label: t(id), hint: t(`${id}.hint`) };
}
