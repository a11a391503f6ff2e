/** Work on a snapshot of a project. These tasks change the snapshot, which is theirs, and never see the project's own file. */
import Database from 'better-sqlite3';
import type { Message } from '../../../src-messages/index.ts';
import { errorCode, Problem } from '../../engines/problem.ts';
import type { OnProgress } from '../../engines/progress.ts';
import { explainWriting } from '../../store/copies.ts';
import { findDamage } from '../../store/damage.ts';
import { migrate, type Db } from '../../store/database.ts';
import { Project } from '../../store/project.ts';
import { onProgress } from '../progress.ts';
import { dropRemoved, dropUnreachable } from './removed.ts';

interface Snapshot {
  readonly snapshot: string;
  /** The project that it was taken of, for messages. */
  readonly file: string;
}

export interface Rewrite extends Snapshot {
  /** An empty file. */
  readonly output: string;
  readonly withoutHistory: boolean;
}

export interface Survey {
  /** About what the file would take when compacted, with its history and without. */
  readonly compactBytes: number;
  readonly clearedBytes: number;
  readonly edits: number;
  /** What else goes with the history, and what stays although it may come from something removed. */
  readonly notes: readonly Message[];
}

/** Rows never quite fill their pages, even in a new file. Measured on a project of aligned texts and extractions. */
const SLACK = 1.07;

function connected<Result>(snapshot: string, work: (db: Db) => Result): Result {
  const db = new Database(snapshot, { fileMustExist: true });
  try {
    db.pragma('synchronous = OFF');
    return work(db);
  } finally {
    db.close();
  }
}

/** Opens the snapshot in the current format, without the backup that an upgrade would make. */
function opened<Result>({ snapshot, file }: Snapshot, work: (project: Project) => Result): Result {
  let project: Project | undefined;
  try {
    connected(snapshot, migrate);
    project = Project.open(snapshot);
    project.db.pragma('synchronous = OFF');
    return work(project);
  } catch (error) {
    const code = errorCode(error);
    if (code.startsWith('SQLITE_CORRUPT')) throw new Problem('project.damaged', { file });
    throw code ? explainWriting(error, snapshot) : error;
  } finally {
    project?.close();
  }
}

const isSound = (snapshot: string): boolean => connected(snapshot, findDamage) === undefined;

/** Writes a compact copy. It is built from the rows alone, so no freed page and no slack within a page is carried over. */
export function rewrite(request: Rewrite, report: OnProgress = onProgress): Message[] {
  const { snapshot, file, output, withoutHistory } = request;
  // A rewritten file would pass the check, and hide that something is missing.
  if (!isSound(snapshot)) throw new Problem('project.damaged', { file });
  report(0.4);
  return opened(request, (project) => {
    const notes = withoutHistory ? dropRemoved(project) : (dropUnreachable(project.db), []);
    report(0.8);
    try {
      project.db.prepare('VACUUM INTO ?').run(output);
    } catch (error) {
      throw explainWriting(error, output);
    }
    return notes;
  });
}

function survey(request: Snapshot): Survey {
  return opened(request, (project) => {
    const number = (query: string): number => project.db.prepare<[], number>(query).pluck().get()!;
    const usedBytes = (): number =>
      number(`SELECT round(sum(max((pgsize - unused) * ${SLACK}, 4096))) FROM dbstat('main', TRUE)`);
    const edits = number('SELECT count(*) FROM edits');
    dropUnreachable(project.db);
    const compactBytes = usedBytes();
    onProgress(0.4);
    const notes = dropRemoved(project);
    return { compactBytes, clearedBytes: usedBytes(), edits, notes };
  });
}

export const tasks = {
  checkSnapshot: isSound,
  surveySnapshot: survey,
  rewriteSnapshot: (request: Rewrite): Message[] => rewrite(request),
};
