import type { Message, MessageId } from '../../../../src-messages/index.ts';
import { children, type Element } from './records.ts';

type Kind = MessageId extends infer Id ? (Id extends `xmlSkipped.${infer Rest}` ? Rest : never) : never;

/** Counts what a reader leaves out, by its kind and by the name of the language or element. */
export class Omissions {
  readonly #counts = new Map<Kind, Map<string, number>>();

  add(kind: Kind, name = '', count = 1): void {
    if (count === 0) return;
    const names = this.#counts.get(kind) ?? new Map<string, number>();
    this.#counts.set(kind, names.set(name, (names.get(name) ?? 0) + count));
  }

  /** Counts the children that the reader has no use for. */
  addUnknown(parent: Element, known: ReadonlySet<string>): void {
    for (const { name } of children(parent)) if (!known.has(name)) this.add('details', name);
  }

  /** A message for each kind, with the total and a list such as `fr (39), de (2)`. */
  messages(): Message[] {
    return Array.from(this.#counts, ([kind, names]) => {
      const largestFirst = [...names].sort((a, b) => b[1] - a[1]);
      const count = largestFirst.reduce((sum, [, part]) => sum + part, 0);
      const list = largestFirst.map(([name, part]) => (names.size > 1 ? `${name} (${part})` : name));
      return { id: `xmlSkipped.${kind}`, values: { count, list: shortList(list) } };
    });
  }
}

const LONGEST_LIST = 30;

export function shortList(items: readonly string[]): string {
  return items.slice(0, LONGEST_LIST).join(', ') + (items.length > LONGEST_LIST ? '…' : '');
}
