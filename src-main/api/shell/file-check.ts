/**
 * Checks a project as it opens, and keeps edits from a file that is not known to be sound. A small file is checked at
 * once. A large one opens at once and is checked in a job, unless it is just as this computer last closed it.
 */
import { statSync } from 'node:fs';
import { errorCode, Problem } from '../../engines/problem.ts';
import { Backups } from '../../store/backups.ts';
import { copyPages, explainWriting } from '../../store/copies.ts';
import { findDamage } from '../../store/damage.ts';
import { changesOnOpening, explainFailure, openDatabase, type Db } from '../../store/database.ts';
import { Project } from '../../store/project.ts';
import { withSnapshotPath } from '../../store/snapshots.ts';
import type { Handlers } from '../context.ts';
import type { Workspace } from '../workspace.ts';

/** Up to this size the check takes less time than starting a thread for it. */
const SMALL_BYTES = 2_000_000;

/** Tells one state of a file from another. A program that replaces a file can forge all of it but the time of that change. */
export function fileVersion(file: string, times: 'mtimeNs' | 'ctimeNs' = 'mtimeNs'): string {
  const status = statSync(file, { bigint: true });
  return `${status.size} ${status.mtimeNs} ${status[times]}`;
}

const isDamage = (error: unknown): boolean =>
  errorCode(error).startsWith('SQLITE_CORRUPT') ||
  (error instanceof Problem && error.detail.id === 'project.damaged');

/** Throws if the project's file has been moved or overwritten while it was open. */
export const ensureInPlace = (project: Project): void => project.write(() => undefined);

export class FileCheck {
  readonly backups: Backups;
  readonly #workspace: Workspace;
  /** A promise while the check runs. A project whose check was cancelled, or could not be made, has no verdict. */
  readonly #verdicts = new WeakMap<Project, 'sound' | 'damaged' | Promise<void>>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.backups = new Backups(workspace.installation.home);
  }

  get isDamaged(): boolean {
    return this.#verdicts.get(this.#open!) === 'damaged';
  }

  /** Opens a project and hands it to `adopt`: at once, so that the next call finds it, unless the check must come first. */
  async open(file: string, adopt: (project: Project) => void): Promise<void> {
    const db = openDatabase(file);
    let isSound: boolean | undefined;
    try {
      if (statSync(file).size <= SMALL_BYTES) isSound = findDamage(db) === undefined;
      else if (this.backups.notesOn(file).sound === fileVersion(file, 'ctimeNs')) isSound = true;
      else if (changesOnOpening(db)) isSound = await this.#check(db);
    } catch (error) {
      if (!isDamage(error)) throw explainFailure(error, file);
      isSound = false;
    } finally {
      db.close();
    }
    const project = Project.open(file, isSound === false);
    if (isSound === undefined) this.#checkLater(project);
    else this.#verdicts.set(project, isSound ? 'sound' : 'damaged');
    adopt(project);
  }

  /** Switches to a project or to none. One that is new, or has just been rewritten, `isSound`. */
  turnTo(project: Project | undefined, isSound = false): void {
    const last = this.#open;
    if (project && isSound) this.#verdicts.set(project, 'sound');
    const isTrusted = last?.db.open && this.#verdicts.get(last) === 'sound' && this.#isLargeAndInPlace(last);
    this.#workspace.turnTo(project);
    if (isTrusted) this.backups.note(last.file, { sound: fileVersion(last.file, 'ctimeNs') });
  }

  /** The open project, once its check and any large save have ended. */
  async checked(): Promise<Project> {
    const { project } = this.#workspace;
    await this.#verdicts.get(project);
    await project.idle();
    if (project !== this.#open) throw new Problem('job.cancelled');
    if (this.isDamaged) throw new Problem('damage.readOnly', { file: project.file });
    return project;
  }

  noteDamage(project: Project): void {
    if (!project.db.open || this.#verdicts.get(project) === 'damaged') return;
    this.#verdicts.set(project, 'damaged');
    project.db.pragma('query_only = ON');
    this.backups.note(project.file, { sound: undefined });
    this.#workspace.changed('app');
  }

  /** Makes a call that would write wait for the check, and start again. Damage that any call meets stops all edits. */
  guarding(handlers: Handlers): Handlers {
    const guarded = async (method: string, handle: () => unknown): Promise<unknown> => {
      const project = this.#open;
      const wasChecking = this.#verdicts.get(project!) instanceof Promise;
      // An export goes ahead even if it cannot note what it wrote, and so would not wait by itself.
      if (wasChecking && method === 'dictionary.export') await this.#verdicts.get(project!);
      try {
        return await handle();
      } catch (error) {
        if (!project || project !== this.#open) throw error;
        // Opening and restoring meet the damage of other files.
        if (isDamage(error) && !/^(app|backups)\./.test(method)) this.noteDamage(project);
        if (errorCode(error) !== 'SQLITE_READONLY' || !(wasChecking || this.isDamaged)) throw error;
        await this.checked();
        return guarded(method, handle);
      }
    };
    const entries = Object.entries(handlers).map(([method, handle]) => [
      method,
      (args: never) => guarded(method, () => handle(args)),
    ]);
    return Object.fromEntries(entries);
  }

  /** Runs `work` on a snapshot of an open database, starting in the moment at which the two are the same. */
  withSnapshot<Result>(db: Db, work: (snapshot: string) => Promise<Result>): Promise<Result> {
    return withSnapshotPath(this.backups.scratch, async (snapshot) => {
      try {
        await copyPages(db, snapshot);
      } catch (error) {
        if (!db.open) throw new Problem('job.cancelled');
        throw isDamage(error) ? error : explainWriting(error, this.backups.scratch);
      }
      return work(snapshot);
    });
  }

  get #open(): Project | undefined {
    return this.#workspace.file === undefined ? undefined : this.#workspace.project;
  }

  /** Without room for a snapshot the file is checked on this thread, slowly, rather than not at all. */
  async #check(db: Db): Promise<boolean> {
    try {
      return await this.withSnapshot(db, (snapshot) =>
        this.#workspace.jobs.run({ id: 'damage.job' }, 'checkSnapshot', snapshot),
      );
    } catch (error) {
      if (!db.open || (error instanceof Problem && error.detail.id === 'job.cancelled')) throw error;
      return findDamage(db) === undefined;
    }
  }

  #checkLater(project: Project): void {
    const { db } = project;
    db.pragma('query_only = ON');
    const end = (isSound?: boolean): void => {
      if (!db.open || this.#verdicts.get(project) === 'damaged') return;
      if (isSound === false) return this.noteDamage(project);
      if (isSound) this.#verdicts.set(project, 'sound');
      else this.#verdicts.delete(project);
      db.pragma('query_only = OFF');
    };
    this.#verdicts.set(
      project,
      this.#check(db).then(end, () => end()),
    );
  }

  #isLargeAndInPlace(project: Project): boolean {
    try {
      if (statSync(project.file).size <= SMALL_BYTES) return false;
      ensureInPlace(project);
      return true;
    } catch {
      return false;
    }
  }
}
