/** Long work on a project's file is done by another thread, on a private copy: a snapshot. */
import fs from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode, Problem } from '../engines/problem.ts';
import { copyPages, explainWriting } from './copies.ts';
import { ensureProject, explainFailure } from './database.ts';
import { realPath } from './system.ts';

const PREFIX = 'slovnik-snapshot-';

/** No work takes this long, so such a snapshot was left by a crash. */
const ABANDONED_MS = 3_600_000;

/** On Windows, a file goes only once the cancelled job that holds it has ended. What stays is swept up later. */
const remove = (folder: string): Promise<void> =>
  fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);

async function sweep(scratch: string): Promise<void> {
  for (const name of await fs.promises.readdir(scratch)) {
    const status = name.startsWith(PREFIX) && fs.statSync(join(scratch, name), { throwIfNoEntry: false });
    if (status && Date.now() - status.mtimeMs > ABANDONED_MS) await remove(join(scratch, name));
  }
}

/** Gives `work` a path for a snapshot, in a folder under `scratch` that only this user can read and that goes afterwards. */
export async function withSnapshotPath<Result>(
  scratch: string,
  work: (snapshot: string) => Promise<Result>,
): Promise<Result> {
  let folder: string;
  try {
    await fs.promises.mkdir(scratch, { recursive: true });
    await sweep(scratch);
    folder = await fs.promises.mkdtemp(join(scratch, PREFIX));
  } catch (error) {
    throw explainWriting(error, scratch);
  }
  try {
    return await work(join(folder, 'snapshot.slovnik'));
  } finally {
    await remove(folder);
  }
}

/** Takes a snapshot of a project that is not open, and writes nothing to it or beside it. */
export async function snapshotClosed(file: string, snapshot: string): Promise<void> {
  let db: Database.Database | undefined;
  try {
    if (!fs.statSync(file).isFile()) throw new Problem('project.notProject', { file });
    db = new Database(file, { readonly: true, timeout: 200 });
    // The read lock lasts until closing, so no window can begin to edit meanwhile.
    db.exec('BEGIN');
    ensureProject(db, file);
    await copyPages(db, snapshot).catch((error: unknown) => {
      throw explainWriting(error, snapshot);
    });
  } catch (error) {
    if (errorCode(error) !== 'SQLITE_READONLY_ROLLBACK') throw explainFailure(error, file);
    // A crash has left half an edit. With the journal beside it, opening the snapshot takes that back.
    for (const ending of ['', '-journal']) {
      await fs.promises.copyFile(realPath(file) + ending, snapshot + ending);
      await fs.promises.chmod(snapshot + ending, 0o600);
    }
  } finally {
    db?.close();
  }
}
