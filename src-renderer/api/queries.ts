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
import { call, isOvertaken } from './call.ts';

export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error) => {
      if (!isOvertaken(error)) reportFailure(error);
    },
  }),
  // The app works offline, and events say when an answer is out of date.
  defaultOptions: { queries: { staleTime: Infinity, gcTime: 0, retry: false, networkMode: 'always' } },
});

const lanes = new Map<Method, Promise<unknown>>();

/**
 * Asks one question of each kind at a time, and skips those that nobody wants by their turn. A browser has only
 * six connections, and slow questions must not take them all from the edits.
 */
function ask<M extends Method>(method: M, args: Args<M>, signal: AbortSignal): Promise<Result<M>> {
  const answer = (lanes.get(method) ?? Promise.resolve()).then(() => {
    signal.throwIfAborted();
    return call(method, args);
  });
  lanes.set(
    method,
    answer.catch(() => undefined),
  );
  return answer;
}

export function apiQuery<M extends Method>(
  method: M,
  args: Args<M>,
  version?: string,
): UseQueryOptions<Result<M>> {
  return {
    queryKey: [method, args, version],
    queryFn: ({ signal }) => ask(method, args, signal),
    // Comparing an outline with the last one, number by number, takes longer than drawing it.
    structuralSharing: method !== 'alignment.outline',
  };
}

interface Options {
  /** Default: true. */
  readonly enabled?: boolean;
  /** Show the answer for the last arguments until the new one comes. Default: false. */
  readonly keep?: boolean;
  /** For answers that no event renews: a new version asks again. */
  readonly version?: string;
}

/** The current answer to a question, or undefined until there is one. */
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

/** Supplies an answer that came with an edit, so that the screen need not wait to ask for it. */
export function remember<M extends Method>(method: M, args: Args<M>, answer: Result<M>): void {
  queryClient.setQueryData(apiQuery(method, args).queryKey, answer);
}

const hasTopic = ({ queryKey }: Query, topic: Topic): boolean => String(queryKey[0]).startsWith(`${topic}.`);

/** Fetches again the queries that pass the test. */
async function refresh(predicate: (query: Query) => boolean): Promise<void> {
  // A first answer still on its way is out of date too, and invalidating alone would wait for it and keep it.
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
