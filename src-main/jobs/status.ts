import type { Message } from '../../src-messages/index.ts';

export interface JobStatus {
  readonly id: number;
  readonly label: Message;
  /** The share done, from 0 to 1. */
  readonly done: number;
}
