import { accessSync, closeSync, constants, openSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import type { MessageId } from '../../src-messages/index.ts';
import { errorCode, Problem } from '../engines/problem.ts';
import { backUp } from './copies.ts';
import { APPLICATION_ID, MIGRATIONS } from './migrations.ts';

export type Db = Database.Database;

const CAUSES: readonly (readonly [RegExp, MessageId])[] = [
  [/^SQLITE_NOTADB/, 'project.notProject'],
  [/^SQLITE_(BUSY|LOCKED)/, 'project.inUse'],
  [/^SQLITE_CORRUPT/, 'project.damaged'],
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'project.diskFull'],
  [/^SQLITE_READONLY_DBMOVED/, 'project.moved'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'project.readOnly'],
  [/^SQLITE_IOERR/, 'project.diskFailure'],
  [/^EEXIST/, 'project.exists'],
  [/^(ENOENT|ENOTDIR)/, 'project.missing'],
];

/** Turns a failure of the disk or the file into a message for the user. Other errors come back as they are. */
export function explainFailure(error: unknown, file: string): unknown {
  const code = errorCode(error);
  const cause = CAUSES.find(([pattern]) => pattern.test(code));
  return cause ? new Problem(cause[1], { file }) : error;
}

function explainUpgrade(error: unknown, file: string): Problem {
  const explained = explainFailure(error, file);
  if (explained instanceof Problem) return explained;
  return new Problem('project.notUpgraded', { file, cause: (error as Error).message });
}

const versionOf = (db: Db): number => db.pragma('user_version', { simple: true }) as number;

/** Refuses a file that is not a project, is of a later format, or has been cut short. */
export function ensureProject(db: Db, file: string): void {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new Problem('project.notProject', { file });
  if (versionOf(db) > MIGRATIONS.length) throw new Problem('project.newer', { file });
  // SQLite notices missing pages, but fills up a partial last one with zeros.
  if (statSync(file).size % (db.pragma('page_size', { simple: true }) as number) !== 0)
    throw new Problem('project.damaged', { file });
}

/** Whether the file holds part of an edit that is saved in several transactions. */
export function hasUnfinishedEdit(db: Db): boolean {
  return db.prepare('SELECT 1 FROM edits WHERE undone NOT IN (0, 1)').get() !== undefined;
}

/** Whether opening the file as a project would write to it. */
export function changesOnOpening(db: Db): boolean {
  return versionOf(db) < MIGRATIONS.length || hasUnfinishedEdit(db);
}

function connect(file: string, isNew: boolean): Db {
  const db = new Database(file, { fileMustExist: true, timeout: 200 });
  try {
    // On macOS a plain flush stops at the drive's cache, which a power cut empties in any order.
    db.pragma('fullfsync = ON');
    if (!isNew) ensureProject(db, file);
    // With a rollback journal, unlike a write-ahead log, the one file is complete after every edit and can be
    // copied at any time. The lock is held until closing, since history and caches assume a single writer.
    db.pragma('synchronous = FULL');
    db.pragma('locking_mode = EXCLUSIVE');
    db.transaction(() => isNew && migrate(db)).exclusive();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function migrate(db: Db): void {
  for (const migration of MIGRATIONS.slice(versionOf(db))) db.exec(migration);
  db.pragma(`application_id = ${APPLICATION_ID}`);
  db.pragma(`user_version = ${MIGRATIONS.length}`);
}

/** Opens a project file in the format that it has. A file that is not one is left untouched. */
export function openDatabase(file: string): Db {
  try {
    if (!statSync(file).isFile()) throw new Problem('project.notProject', { file });
    return connect(file, false);
  } catch (error) {
    throw explainFailure(error, file);
  }
}

function isWritable(file: string): boolean {
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** An older file that cannot be written is still good for reading, exporting and saving a copy. */
function upgradeInMemory(db: Db): Db {
  const draft = new Database(db.serialize());
  try {
    migrate(draft);
    return new Database(draft.serialize(), { readonly: true });
  } finally {
    draft.close();
  }
}

/** Opens a damaged file for what can still be read of it. */
function openForRescue(file: string): Db {
  let db: Db | undefined;
  try {
    db = new Database(file, { readonly: true, timeout: 200 });
    if (versionOf(db) === MIGRATIONS.length) return db;
    const upgraded = upgradeInMemory(db);
    db.close();
    return upgraded;
  } catch {
    db?.close();
    throw new Problem('project.damaged', { file });
  }
}

/** Opens a project file in the current format. An older one is backed up first, and upgraded whole or not at all. */
export function openUpgraded(file: string, isDamaged = false): { db: Db; backup: string | undefined } {
  if (isDamaged) return { db: openForRescue(file), backup: undefined };
  let db = openDatabase(file);
  if (versionOf(db) === MIGRATIONS.length) return { db, backup: undefined };
  let backup: string;
  try {
    if (!isWritable(file)) return { db: upgradeInMemory(db), backup: undefined };
    backup = backUp(file, versionOf(db));
  } catch (error) {
    throw explainUpgrade(error, file);
  } finally {
    db.close();
  }
  try {
    db = openDatabase(file);
    db.transaction(migrate)(db);
    return { db, backup };
  } catch (error) {
    db.close();
    // The file is as it was, and every further attempt would leave one more copy of it.
    rmSync(backup, { force: true });
    throw explainUpgrade(error, file);
  }
}

/** Creates a project file, never over an existing one. */
export function createDatabase(file: string): Db {
  let created = false;
  try {
    closeSync(openSync(file, 'wx'));
    created = true;
    return connect(file, true);
  } catch (error) {
    if (created) rmSync(file, { force: true });
    throw explainFailure(error, file);
  }
}
