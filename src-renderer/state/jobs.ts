import { create } from 'zustand';
import type { JobStatus } from '../../src-main/api/contract.ts';

export const useJobs = create<{ jobs: readonly JobStatus[] }>(() => ({ jobs: [] }));
