import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import Database from 'better-sqlite3';
import type { MessageId } from '../../src-messages/index.ts';
import { errorCode, Problem } from '../engines/problem.ts';
import type { Db } from './database.ts';
import { identityOf, isSameFile } from './system.ts';

const CAUSES: readonly (readonly [RegExp, MessageId])[] = [
  [/^(ENOENT|ENOTDIR)/, 'file.noFolder'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'file.diskFull'],
  [/^(EACCES|EPERM|EROFS|EBUSY)/, 'file.writeDenied'],
];

const PAGES_IN_STEP = 100;
const PAGES_IN_FLUSH = 2000;

const journalOf = (file: string): string => `${file}-journal`;
const temporaryBeside = (file: string): string => join(dirname(file), `.slovnik-${randomUUID()}.tmp`);

/** Node's flush is the full one on macOS, which SQLite makes only where `fullfsync` is set. */
function flush(path: string, flags: string): void {
  const handle = fs.openSync(path, flags);
  try {
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

export async function flushFile(path: string): Promise<void> {
  const handle = await fs.promises.open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}

/** Gives a finished file its name, in a way that outlasts a power cut. */
function publish(temporary: string, path: string): void {
  // SQLite would take an earlier file's journal for this one's, and write its pages into it.
  fs.rmSync(journalOf(path), { force: true });
  fs.renameSync(temporary, path);
  try {
    flush(dirname(path), 'r');
  } catch {
    // Windows and some network disks cannot flush a folder.
  }
}

function discard(temporary: string): void {
  try {
    for (const file of [temporary, journalOf(temporary)]) fs.rmSync(file, { force: true });
  } catch {
    // On Windows a cancelled job may still hold it. That must not hide why the work ended.
  }
}

/** Refuses a file that another window holds. Asking also finishes the recovery of one left by a crash. */
function ensureFree(path: string): void {
  try {
    const other = new Database(path, { fileMustExist: true, timeout: 0 });
    try {
      other.exec('BEGIN EXCLUSIVE; COMMIT');
    } finally {
      other.close();
    }
  } catch (error) {
    if (errorCode(error).startsWith('SQLITE_BUSY')) throw new Problem('project.inUse', { file: path });
  }
}

/** The file that a copy takes the place of: a rename alone would get past a read-only mark, or replace a link. */
function destination(path: string, source: string | undefined): string {
  const exists = fs.existsSync(path);
  const own = source ? [source, journalOf(source)] : [];
  if (
    own.some((file) => resolve(file) === resolve(path) || (exists && identityOf(file) === identityOf(path)))
  )
    throw new Problem('project.copyOntoItself', { file: path });
  if (!exists) return path;
  if (!fs.statSync(path).isFile()) throw new Problem('file.isFolder', { file: path });
  fs.accessSync(path, fs.constants.W_OK);
  return fs.realpathSync(path);
}

export function explainWriting(error: unknown, path: string): Problem {
  if (error instanceof Problem) return error;
  const code = errorCode(error);
  const cause = CAUSES.find(([pattern]) => pattern.test(code));
  return new Problem(cause?.[1] ?? 'file.unwritable', { file: path, code });
}

function explainCopying(error: unknown, db: Db, file: string, path: string): Problem {
  if (error instanceof Problem) return error;
  if (!db.open) return new Problem('project.copyInterrupted', { file: path });
  if (errorCode(error).startsWith('SQLITE_CORRUPT')) return new Problem('project.damaged', { file });
  return explainWriting(error, path);
}

/** Copies a database a few pages at a time. Edits made meanwhile go into the copy too. */
export async function copyPages(db: Db, path: string): Promise<void> {
  // SQLite flushes the copy in its last step, on this thread. Flushing along the way leaves little for that.
  let flushing: Promise<unknown> | undefined;
  let flushedAt = 0;
  const progress = ({ totalPages, remainingPages }: Database.BackupMetadata): number => {
    const copied = totalPages - remainingPages;
    if (flushing)
      return remainingPages > PAGES_IN_STEP && copied - flushedAt < PAGES_IN_FLUSH ? PAGES_IN_STEP : 0;
    if (copied - flushedAt < PAGES_IN_FLUSH) return PAGES_IN_STEP;
    flushedAt = copied;
    // SQLite meets the same failure, and reports it.
    flushing = flushFile(path)
      .catch(() => undefined)
      .finally(() => (flushing = undefined));
    return 0;
  };
  await db.backup(path, { progress });
}

/** Runs `work` with an empty file beside `target`, which goes afterwards unless it has been given another name. */
async function withTemporary<Result>(
  target: string,
  work: (temporary: string) => Promise<Result>,
): Promise<Result> {
  const temporary = temporaryBeside(target);
  fs.writeFileSync(temporary, '', { flag: 'wx', mode: fs.statSync(target, { throwIfNoEntry: false })?.mode });
  try {
    return await work(temporary);
  } finally {
    discard(temporary);
  }
}

/** Has `fill` write a copy of the project `source` into an empty file, which takes the name `path` only when complete. */
export async function writeCopy<Result>(
  source: string,
  path: string,
  fill: (temporary: string) => Promise<Result>,
): Promise<Result> {
  try {
    const target = destination(path, source);
    return await withTemporary(target, async (temporary) => {
      const result = await fill(temporary);
      await flushFile(temporary);
      ensureFree(target);
      publish(temporary, target);
      return result;
    });
  } catch (error) {
    throw explainWriting(error, path);
  }
}

/** Copies an open project as it is. */
export function saveCopy(db: Db, file: string, path: string): Promise<void> {
  return writeCopy(file, path, (temporary) =>
    copyPages(db, temporary).catch((error: unknown) => {
      throw explainCopying(error, db, file, path);
    }),
  );
}

/**
 * Has `fill` write a new version of the project's own file. `swap` then gets the step that puts it in place, and calls
 * that, if at all, while the project is closed. A crash at any moment leaves the old file or the new one.
 */
export async function rewriteFile<Filled, Result>(
  file: string,
  fill: (temporary: string) => Promise<Filled>,
  swap: (filled: Filled, putInPlace: () => void) => Result,
): Promise<Result> {
  const target = destination(file, undefined);
  return withTemporary(target, async (temporary) => {
    const filled = await fill(temporary);
    await flushFile(temporary);
    fs.chmodSync(temporary, fs.statSync(target).mode);
    return swap(filled, () => {
      ensureFree(target);
      publish(temporary, target);
    });
  });
}

/** Returns the file that a new project would take the place of: never the `open` one, nor one that another window holds. */
export function checkReplaceable(path: string, open: string | undefined): string {
  try {
    if (open && isSameFile(path, open)) throw new Problem('project.replacingOpen', { file: path });
    const target = destination(path, open);
    ensureFree(target);
    return target;
  } catch (error) {
    throw explainWriting(error, path);
  }
}

/** Has `create` make a file beside `path`, and only then puts it in the place of what is there. */
export function replaceFile(
  path: string,
  open: string | undefined,
  create: (temporary: string) => void,
): void {
  const target = checkReplaceable(path, open);
  const temporary = temporaryBeside(target);
  try {
    create(temporary);
    ensureFree(target);
    publish(temporary, target);
  } catch (error) {
    const isAboutTemporary = error instanceof Problem && error.detail.values?.file === temporary;
    throw isAboutTemporary ? new Problem(error.detail.id, { file: path }) : explainWriting(error, path);
  } finally {
    discard(temporary);
  }
}

/** The path, or if that is taken, the first free one with a number added. */
export function freePath(wanted: string): string {
  const { dir, name, ext } = parse(wanted);
  for (let number = 1; ; number++) {
    const path = join(dir, `${name}${number > 1 ? `-${number}` : ''}${ext}`);
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  }
}

/**
 * Copies a file byte for byte under a name not yet taken, and returns that name. On POSIX systems, closing
 * the file after reading it releases this process's lock on it, so the caller must connect again.
 */
export function backUp(file: string, version: number): string {
  const temporary = temporaryBeside(file);
  try {
    fs.copyFileSync(file, temporary, fs.constants.COPYFILE_EXCL);
    flush(temporary, 'r+');
    const { dir, name, ext } = parse(file);
    const backup = freePath(join(dir, `${name}.v${version}-backup${ext}`));
    publish(temporary, backup);
    return backup;
  } catch (error) {
    throw new Problem('project.noBackup', { file, code: errorCode(error) });
  } finally {
    discard(temporary);
  }
}
