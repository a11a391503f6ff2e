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

const journalOf = (file: string): string => `${file}-journal`;
const temporaryBeside = (file: string): string => join(dirname(file), `.slovnik-${randomUUID()}.tmp`);

function flush(path: string, flags: string): void {
  const handle = fs.openSync(path, flags);
  try {
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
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
  for (const file of [temporary, journalOf(temporary)]) if (fs.existsSync(file)) fs.rmSync(file);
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

function explainWriting(error: unknown, path: string): Problem {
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

/** Copies an open project a few pages at a time. Edits made meanwhile go into the copy too. */
export async function saveCopy(db: Db, file: string, path: string): Promise<void> {
  let temporary: string | undefined;
  try {
    const target = destination(path, file);
    temporary = temporaryBeside(target);
    fs.writeFileSync(temporary, '', {
      flag: 'wx',
      mode: fs.statSync(target, { throwIfNoEntry: false })?.mode,
    });
    await db.backup(temporary);
    ensureFree(target);
    publish(temporary, target);
  } catch (error) {
    throw explainCopying(error, db, file, path);
  } finally {
    if (temporary) discard(temporary);
  }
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

function freeBackupName(file: string, version: number): string {
  const { dir, name, ext } = parse(file);
  for (let number = 1; ; number++) {
    const path = join(dir, `${name}.v${version}-backup${number > 1 ? `-${number}` : ''}${ext}`);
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
    const backup = freeBackupName(file, version);
    publish(temporary, backup);
    return backup;
  } catch (error) {
    throw new Problem('project.noBackup', { file, code: errorCode(error) });
  } finally {
    discard(temporary);
  }
}
