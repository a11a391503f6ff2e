import { flushCompileCache } from 'node:module';
import { createApi } from '../api/api.ts';
import type { ApiEvent } from '../api/contract.ts';
import { answerCalls, postEvent } from '../jobs/thread.ts';
import { installation } from './installation.ts';

/** Besides what the screens hear, the host is told which project is open, in case this thread dies. */
export type ServiceEvent = ApiEvent | { readonly type: 'project'; readonly file: string | undefined };

const api = createApi(installation, (event) => {
  if (event.type === 'changed' && event.topics.includes('app'))
    postEvent({ type: 'project', file: api.file });
  postEvent(event);
});

const functions = {
  call: ({ method, args }: { method: string; args: unknown }) => api.call(method, args),
  resume: (file: string | undefined) => api.resume(file),
  close: () => api.close(),
};

export type ServiceFunctions = typeof functions;

answerCalls(functions);

// Where NODE_COMPILE_CACHE is set, Node would write it on exit, but this thread's process is always killed.
flushCompileCache();
