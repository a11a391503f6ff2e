import type { Answer, Args, Method, Result } from '../../src-main/api/contract.ts';
import type { Message, MessageId } from '../../src-messages/index.ts';
import { sayWithLanguageNames } from '../../src-messages/languages.ts';
import { bridge } from './bridge.ts';

/** A failure whose `message` is localised for the user. */
export class Failure extends Error {
  readonly id: MessageId;

  constructor(problem: Message) {
    super(sayWithLanguageNames(problem));
    this.id = problem.id;
  }
}

export function isCancellation(error: unknown): boolean {
  return error instanceof Failure && error.id === 'job.cancelled';
}

/** Whether a query failed only because an edit removed its subject. The screen then moves on by itself. */
export function isSubjectGone(error: unknown): boolean {
  return error instanceof Failure && ['project.gone', 'project.noneOpen', 'job.cancelled'].includes(error.id);
}

export function unwrap<Value>(answer: Answer<Value>): Value {
  if ('problem' in answer) throw new Failure(answer.problem);
  return answer.value;
}

export async function call<M extends Method>(method: M, args: Args<M>): Promise<Result<M>> {
  return unwrap(await bridge.call(method, args)) as Result<M>;
}
