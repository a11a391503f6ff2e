import { setImmediate } from 'node:timers/promises';
import { Problem } from '../engines/problem.ts';
import { LARGE_EDIT_ROWS, type LargeEdit } from '../store/history.ts';
import type { Work } from './context.ts';

/** Saves what a job has made as one edit. If that takes more than a moment, it shows as a job and can be cancelled. */
export async function saveLarge<Result>({ project, jobs }: Work, edit: LargeEdit<Result>): Promise<Result> {
  // Receiving a result of many megabytes has taken this turn already.
  if (edit.rows >= LARGE_EDIT_ROWS) await setImmediate();
  if (!project.db.open) throw new Problem('job.cancelled');
  return jobs.watch({ id: 'job.save' }, (watcher) => project.editInSlices(edit, watcher));
}
