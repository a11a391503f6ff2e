/**
 * Compacting, clearing the history, and copies without it. A job rewrites a snapshot while the project stays open. The
 * result replaces the project only if nothing was written meanwhile, so no edit can be lost.
 */
import { statSync } from 'node:fs';
import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { rewriteFile, writeCopy } from '../../store/copies.ts';
import { explainFailure } from '../../store/database.ts';
import { Project } from '../../store/project.ts';
import type { Handlers } from '../context.ts';
import { TOPICS, type Args, type Compacted } from '../contract.ts';
import { readingLabel } from '../transfer.ts';
import type { Workspace } from '../workspace.ts';
import { ensureInPlace, type FileCheck } from './file-check.ts';
import { projectFile } from './folders.ts';

const ATTEMPTS = 3;

/** Saves a copy by `write`, at a place that the user has named. */
export type SaveAs = (
  place: Args<'app.saveCopy'>,
  write: (file: string) => Promise<unknown>,
) => Promise<string>;

export function compactingHandlers(
  workspace: Workspace,
  check: FileCheck,
  saveAs: SaveAs,
): Handlers<'projectFile'> {
  const { jobs } = workspace;
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = <Result>(work: (project: Project) => Promise<Result>): Promise<Result> => {
    const { file } = workspace;
    const result = last.then(async () => {
      if (workspace.file !== file) throw new Problem('job.cancelled');
      return work(await check.checked());
    });
    last = result.catch(() => undefined);
    return result;
  };

  /** `written` is the count of rows written at the moment of the snapshot. */
  const rewrite = (
    project: Project,
    label: Message,
    output: string,
    withoutHistory: boolean,
  ): Promise<{ written: number; notes: Message[] }> =>
    check.withSnapshot(project.db, async (snapshot) => {
      const written = project.rowsWritten;
      // No job starts during a large save, and one may have begun meanwhile.
      await project.idle();
      const request = { snapshot, file: project.file, output, withoutHistory };
      return { written, notes: await jobs.run(label, 'rewriteSnapshot', request) };
    });

  /** Switching to the new file would cancel other jobs, and finish a waiting save in the old one. */
  const ensureAlone = (project: Project): void => {
    if (!project.db.open) throw new Problem('job.cancelled');
    if (jobs.list().length > 0 || !project.isIdle) throw new Problem('projectFile.busy');
    ensureInPlace(project);
  };

  const reopenAround = (project: Project, putInPlace: () => void): void => {
    let next: Project | undefined;
    let isRewritten = false;
    project.close();
    try {
      putInPlace();
      isRewritten = true;
    } finally {
      try {
        next = Project.open(project.file);
      } finally {
        check.turnTo(next, isRewritten);
        workspace.changed(...TOPICS);
      }
    }
  };

  const compact = async (project: Project, withoutHistory: boolean): Promise<Compacted> => {
    const { file } = project;
    try {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        ensureAlone(project);
        const bytesBefore = statSync(file).size;
        const done = await rewriteFile(
          file,
          (output) => rewrite(project, { id: 'projectFile.job.compact' }, output, withoutHistory),
          ({ written, notes }, putInPlace) => {
            ensureAlone(project);
            if (project.rowsWritten !== written) return undefined;
            reopenAround(project, putInPlace);
            return { bytesBefore, bytes: statSync(file).size, notes };
          },
        );
        if (done) return done;
        // The user agreed to lose the history as it was, and not the way back from a later edit.
        if (withoutHistory) break;
      }
    } catch (error) {
      throw explainFailure(error, file);
    }
    throw new Problem('projectFile.busy');
  };

  return {
    'projectFile.survey': () =>
      inTurn(({ db, file }) =>
        check.withSnapshot(db, async (snapshot) => ({
          bytes: statSync(snapshot).size,
          ...(await jobs.run(readingLabel(projectFile(file).name), 'surveySnapshot', { snapshot, file })),
        })),
      ),
    'projectFile.compact': () => inTurn((project) => compact(project, false)),
    'projectFile.clearHistory': () => inTurn((project) => compact(project, true)),
    'projectFile.copyWithoutHistory': (place) =>
      inTurn(async (project) => {
        let notes: Message[] = [];
        const file = await saveAs(place, (path) =>
          writeCopy(project.file, path, async (output) => {
            ({ notes } = await rewrite(project, { id: 'projectFile.job.copy' }, output, true));
          }),
        );
        return { file, notes };
      }),
  };
}
