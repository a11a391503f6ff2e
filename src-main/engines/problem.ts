import type { Message, MessageId, MessageValues } from '../../src-messages/index.ts';

/** A finding with a position. Lines and columns count from 1; `endColumn` is just past the place. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: Message;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

/** A failure that the user can act on. Anything else that is thrown is a fault of ours. */
export class Problem extends Error {
  readonly detail: Message;

  constructor(id: MessageId, values?: MessageValues) {
    super(id);
    this.name = 'Problem';
    this.detail = { id, values };
  }
}

/** The code of a failure, from the system or from SQLite: `ENOSPC`, `SQLITE_FULL`. It is empty for other errors. */
export function errorCode(error: unknown): string {
  return (error as { code?: string | number } | undefined)?.code?.toString() ?? '';
}
