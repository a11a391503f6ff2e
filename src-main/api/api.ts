import { z } from 'zod';
import { Problem } from '../engines/problem.ts';
import { messageOf } from '../jobs/thread.ts';
import { explainFailure } from '../store/database.ts';
import { MustWait } from '../store/slices.ts';
import { documentsHandlers } from './alignment/documents.ts';
import { exportHandlers } from './alignment/export.ts';
import { alignmentHandlers } from './alignment/index.ts';
import { matrixHandlers } from './alignment/matrix.ts';
import { memoryHandlers } from './alignment/memories.ts';
import { partsHandlers } from './alignment/parts.ts';
import { textsHandlers } from './alignment/texts.ts';
import type { Handlers, Installation } from './context.ts';
import { contract, TOPICS, type Answer, type ApiEvent, type Method } from './contract.ts';
import { concordanceHandlers } from './dictionary/concordance.ts';
import { dictionaryImportHandlers } from './dictionary/import.ts';
import { dictionaryHandlers } from './dictionary/index.ts';
import { resourcesHandlers } from './dictionary/resources.ts';
import { importPreviewHandlers } from './import-preview/index.ts';
import { namesHandlers } from './names/index.ts';
import { rulesHandlers } from './rules/index.ts';
import { learningHandlers } from './rules/learning.ts';
import { testNameHandlers } from './rules/test-names.ts';
import { FileCheck } from './shell/file-check.ts';
import { shellHandlers } from './shell/index.ts';
import { spellingHandlers } from './spelling/index.ts';
import { wordsHandlers } from './word-discovery/index.ts';
import { Workspace } from './workspace.ts';

export interface Api {
  /** Never rejects: a failure is returned as a problem. */
  call(method: string, args: unknown): Promise<Answer>;
  /** The open project's file. */
  readonly file: string | undefined;
  /** Takes over from an API that died with `file` open, and has the screens refresh every query. */
  resume(file: string | undefined): Promise<void>;
  close(): void;
}

const isMethod = (name: string): name is Method => Object.hasOwn(contract, name);

export function createApi(installation: Installation, emit: (event: ApiEvent) => void): Api {
  const workspace = new Workspace(installation, emit);
  const check = new FileCheck(workspace);
  const handlers: Handlers = check.guarding({
    ...shellHandlers(workspace, check),
    ...importPreviewHandlers(workspace),
    ...rulesHandlers(workspace),
    ...testNameHandlers(workspace),
    ...learningHandlers(workspace),
    ...alignmentHandlers(workspace),
    ...documentsHandlers(workspace),
    ...partsHandlers(workspace),
    ...memoryHandlers(workspace),
    ...textsHandlers(workspace),
    ...exportHandlers(workspace),
    ...matrixHandlers(workspace),
    ...dictionaryHandlers(workspace),
    ...dictionaryImportHandlers(workspace),
    ...concordanceHandlers(workspace),
    ...resourcesHandlers(workspace),
    ...namesHandlers(workspace),
    ...spellingHandlers(workspace),
    ...wordsHandlers(workspace),
  });

  /** A call that meets a large save has changed nothing yet, and starts again when that has ended. */
  async function inTurn(handle: () => unknown): Promise<unknown> {
    const { file } = workspace;
    try {
      return await handle();
    } catch (error) {
      if (!(error instanceof MustWait)) throw error;
      await workspace.project.idle();
      if (workspace.file !== file) throw new Problem('project.closedMeanwhile');
      return inTurn(handle);
    }
  }

  const api: Api = {
    async call(method, args) {
      try {
        if (!isMethod(method)) throw new Problem('app.badRequest', { cause: method });
        const parsed = contract[method].args.safeParse(args);
        if (!parsed.success) throw new Problem('app.badRequest', { cause: z.prettifyError(parsed.error) });
        return { value: (await inTurn(() => handlers[method](parsed.data as never))) ?? null };
      } catch (error) {
        return { problem: messageOf(explainSqlite(error, workspace.file)) };
      }
    },
    get file() {
      return workspace.file;
    },
    async resume(path) {
      // A project that no longer opens says why when the user picks it from the recent ones.
      if (path) await api.call('app.openProject', { path });
      emit({ type: 'jobs', jobs: [] });
      workspace.changed(...TOPICS);
    },
    close: () => check.turnTo(undefined),
  };
  return api;
}

function explainSqlite(error: unknown, file: string | undefined): unknown {
  return file && error instanceof Error && error.name === 'SqliteError' ? explainFailure(error, file) : error;
}
