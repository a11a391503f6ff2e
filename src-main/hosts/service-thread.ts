import { flushCompileCache } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { createApi } from '../api/api.ts';
import type { Answer, ApiEvent } from '../api/contract.ts';
import { answerCalls, postEvent } from '../jobs/thread.ts';
import { installation } from './installation.ts';
import { GatheredUploads, type UploadPiece } from './uploads.ts';

/** Besides what the screens hear, the host is told which project is open, in case this thread dies. */
export type ServiceEvent = ApiEvent | { readonly type: 'project'; readonly file: string | undefined };

const api = createApi(installation, (event) => {
  if (event.type === 'changed' && event.topics.includes('app'))
    postEvent({ type: 'project', file: api.file });
  postEvent(event);
});

const uploads = new GatheredUploads();

const functions = {
  call: ({ method, args }: { method: string; args: unknown }) => api.call(method, args),
  openFile: () => api.file,
  takePiece: (piece: UploadPiece) => uploads.add(piece),
  /** `file` is the project that was open when the first piece set out. */
  async callWithPieces(asked: {
    call: number;
    method: string;
    rest: unknown;
    file: string | undefined;
  }): Promise<Answer> {
    const args = uploads.take(asked.call, asked.rest);
    // Joining the pieces has taken this turn.
    await setImmediate();
    return api.file === asked.file ? api.call(asked.method, args) : { problem: { id: 'job.cancelled' } };
  },
  resume: (file: string | undefined) => api.resume(file),
  close: () => api.close(),
};

export type ServiceFunctions = typeof functions;

answerCalls(functions);

// Where NODE_COMPILE_CACHE is set, Node would write it on exit, but this thread's process is always killed.
flushCompileCache();
