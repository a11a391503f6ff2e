import { create } from 'zustand';
import type { JobStatus } from '../../src-main/api/contract.ts';
import { call } from '../api/call.ts';
import { reportFailure } from './notice.ts';

export const useJobs = create<{ jobs: readonly JobStatus[] }>(() => ({ jobs: [] }));

/** Jobs that start from now on have higher numbers than this. */
export function lastJob(): number {
  return useJobs.getState().jobs.at(-1)?.id ?? 0;
}

export function cancelJob(id: number): void {
  call('app.cancelJob', { id }).catch(reportFailure);
}

export function useIsRunning(job: JobStatus['label']['id']): boolean {
  return useJobs(({ jobs }) => jobs.some(({ label }) => label.id === job));
}
