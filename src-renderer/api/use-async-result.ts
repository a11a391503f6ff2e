import { useEffect, useEffectEvent, useState } from 'react';
import { cancelJob, lastJob, useJobs } from '../state/jobs.ts';
import { describeFailure } from '../state/notice.ts';

export interface AsyncResult<Value> {
  /** The last result stays while a new one loads. */
  readonly value?: Value;
  readonly error?: string;
  readonly isPending: boolean;
}

/**
 * The result of a request that holds files, which cannot be part of a query key. It runs again when `request` is
 * another object. The caller shows any error.
 */
export function useAsyncResult<Request, Value>(
  request: Request | undefined,
  run: (request: Request) => Promise<Value>,
): AsyncResult<Value> {
  const [last, setLast] = useState<{ request: Request; value?: Value; error?: string }>();
  const start = useEffectEvent(run);
  useEffect(() => {
    if (request === undefined) return undefined;
    let isWanted = true;
    start(request).then(
      (value) => isWanted && setLast({ request, value }),
      (failure: unknown) => isWanted && setLast({ request, error: describeFailure(failure) }),
    );
    return () => void (isWanted = false);
  }, [request]);
  const isPending = request !== undefined && last?.request !== request;

  // A large file is not read to its end for a dialog that has been closed.
  const abandon = useEffectEvent((since: number) => {
    if (!isPending) return;
    for (const { id, label } of useJobs.getState().jobs)
      if (id > since && label.id === 'job.read') cancelJob(id);
  });
  useEffect(() => {
    const since = lastJob();
    return () => abandon(since);
  }, []);

  if (request === undefined) return { isPending };
  return { value: last?.value, error: isPending ? undefined : last?.error, isPending };
}
