import { create } from 'zustand';
import { t } from '../../src-messages/index.ts';
import { Failure, isCancellation } from '../api/call.ts';

interface Notices {
  /** What the last action did. The next one clears it. */
  readonly note: string | null;
  /** Stays until dismissed, so that a fast typist cannot miss it. */
  readonly error: string | null;
}

export const useNotice = create<Notices>(() => ({ note: null, error: null }));

export const notify = (note: string): void => useNotice.setState({ note });
export const clearNotice = (): void => useNotice.setState({ note: null });
export const dismissError = (): void => useNotice.setState({ error: null });

export function describeFailure(error: unknown): string {
  return error instanceof Failure ? error.message : t('app.unexpected', { cause: String(error) });
}

export function reportFailure(error: unknown): void {
  useNotice.setState(
    isCancellation(error) ? { note: describeFailure(error) } : { error: describeFailure(error) },
  );
}
