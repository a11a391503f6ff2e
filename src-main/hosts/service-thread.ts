import { createApi } from '../api/api.ts';
import { answerCalls, postEvent } from '../jobs/thread.ts';
import { installation } from './installation.ts';

const api = createApi(installation, postEvent);

const functions = {
  call: ({ method, args }: { method: string; args: unknown }) => api.call(method, args),
  close: () => api.close(),
};

export type ServiceFunctions = typeof functions;

answerCalls(functions);
