import {
  keepPreviousData,
  QueryCache,
  QueryClient,
  useQuery,
  type Query,
  type UseQueryOptions,
} from '@tanstack/react-query';
import type { Args, Method, Result, Topic } from '../../src-main/api/contract.ts';
import { useJobs } from '../state/jobs.ts';
import { reportFailure } from '../state/notice.ts';
import { bridge } from './bridge.ts';
import { call, isSubjectGone } from './call.ts';

export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error) => {
      if (!isSubjectGone(error)) reportFailure(error);
    },
  }),
  // The app works offline, and events say when a result is out of date.
  defaultOptions: { queries: { staleTime: Infinity, gcTime: 0, retry: false, networkMode: 'always' } },
});

const queues = new Map<Method, Promise<unknown>>();

/**
 * Runs one query of each method at a time, and skips those that were aborted while waiting. A browser has only
 * six connections, and slow queries must not take them all from the edits.
 */
function fetchInOrder<M extends Method>(method: M, args: Args<M>, signal: AbortSignal): Promise<Result<M>> {
  const result = (queues.get(method) ?? Promise.resolve()).then(() => {
    signal.throwIfAborted();
    return call(method, args);
  });
  queues.set(
    method,
    result.catch(() => undefined),
  );
  return result;
}

export function apiQuery<M extends Method>(
  method: M,
  args: Args<M>,
  version?: string,
): UseQueryOptions<Result<M>> {
  return {
    queryKey: [method, args, version],
    queryFn: ({ signal }) => fetchInOrder(method, args, signal),
    // Comparing an outline with the last one, number by number, takes longer than drawing it.
    structuralSharing: method !== 'alignment.outline',
  };
}

interface Options {
  /** Default: true. */
  readonly enabled?: boolean;
  /** Show the result for the last arguments until the new one comes. Default: false. */
  readonly keep?: boolean;
  /** For results that no event invalidates: a new version fetches again. */
  readonly version?: string;
}

/** The result of an API method, kept up to date, or undefined until it has loaded. */
export function useApi<M extends Method>(
  method: M,
  args: Args<M>,
  options: Options = {},
): Result<M> | undefined {
  return useQuery<Result<M>>({
    ...apiQuery(method, args, options.version),
    enabled: options.enabled,
    placeholderData: options.keep ? (keepPreviousData as never) : undefined,
  }).data;
}

/** Caches a result that came with an edit, so that the screen need not fetch it. */
export function cacheResult<M extends Method>(method: M, args: Args<M>, result: Result<M>): void {
  queryClient.setQueryData(apiQuery(method, args).queryKey, result);
}

const hasTopic = ({ queryKey }: Query, topic: Topic): boolean => String(queryKey[0]).startsWith(`${topic}.`);

/** Fetches again the queries that pass the test. */
async function refresh(predicate: (query: Query) => boolean): Promise<void> {
  // A first fetch still in flight is out of date too, and invalidating alone would wait for it and keep it.
  await queryClient.cancelQueries({ predicate });
  await queryClient.invalidateQueries({ predicate });
}

/** Refreshes every query and the list of jobs, since events were missed while the stream was closed. */
function refreshAll(): void {
  void refresh(() => true);
  call('app.state', {}).then(({ jobs }) => useJobs.setState({ jobs }), reportFailure);
}

/** An edit's event comes just before its result. Waiting a frame lets the screen move on before it fetches again. */
const BATCH_MS = 16;

export function followEvents(): void {
  const changed = new Set<Topic>();
  const refreshChanged = (): void => {
    const topics = [...changed];
    changed.clear();
    void refresh((query) => topics.some((topic) => hasTopic(query, topic)));
  };
  bridge.subscribe((event) => {
    if (event.type === 'jobs') return useJobs.setState({ jobs: event.jobs });
    if (changed.size === 0) setTimeout(refreshChanged, BATCH_MS);
    for (const topic of event.topics) changed.add(topic);
  }, refreshAll);
}

/** Drops every cached result about the project just closed. */
export function forgetProject(): void {
  queryClient.removeQueries({ predicate: (query) => !hasTopic(query, 'app') });
}
