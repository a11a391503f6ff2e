import type { LargeEdit } from '../store/history.ts';
import type { Context } from './context.ts';

/** Saves what a job has made as one edit. If that takes more than a moment, it shows as a job and can be cancelled. */
export function saveLarge<Result>(
  { project, jobs }: Pick<Context, 'project' | 'jobs'>,
  edit: LargeEdit<Result>,
): Promise<Result> {
  return jobs.watch({ id: 'job.save' }, (watcher) => project.editInSlices(edit, watcher));
}
