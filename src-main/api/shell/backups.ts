/** Backs up the open project from time to time, and restores backups. */
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { messageOf } from '../../jobs/thread.ts';
import { explainWriting, freePath, writeCopy } from '../../store/copies.ts';
import { explainFailure } from '../../store/database.ts';
import type { Handlers } from '../context.ts';
import type { Workspace } from '../workspace.ts';
import { ensureInPlace, fileVersion, type FileCheck } from './file-check.ts';
import { existingProjectPath, PROJECT_EXTENSION, projectFile } from './folders.ts';
import type { Settings } from './settings.ts';

/** How often to see whether a backup is due. The first look comes once the screens have loaded what they need. */
const LOOK_MS = 30_000;

/** The least time between two backups in one sitting: ten minutes, or for a large project a minute for every 5 MB. */
const pauseFor = (bytes: number): number => 60_000 * Math.max(10, bytes / 5e6);

/** The local time, as it may stand in a file's name. */
function timeInName(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString();
  return `${local.slice(0, 10)} ${local.slice(11, 16).replace(':', '-')}`;
}

export class AutomaticBackups {
  /** Why the last backup of the open project failed. */
  failure: Message | undefined;
  readonly #workspace: Workspace;
  readonly #check: FileCheck;
  readonly #settings: Settings;
  #timer: NodeJS.Timeout | undefined;
  #dueAt = 0;
  #making: Promise<unknown> = Promise.resolve();

  constructor(workspace: Workspace, check: FileCheck, settings: Settings) {
    this.#workspace = workspace;
    this.#check = check;
    this.#settings = settings;
  }

  /** Starts anew for the project that has just been opened. */
  start(): void {
    clearInterval(this.#timer);
    this.failure = undefined;
    this.#dueAt = 0;
    this.#timer = setInterval(() => this.#look(), LOOK_MS).unref();
  }

  /** `open` switches to a project. `spareFolder` takes a restored one whose own folder is gone or cannot be written. */
  handlers(open: (path: string) => Promise<void>, spareFolder: () => string): Handlers<'backups'> {
    const { backups } = this.#check;
    return {
      'backups.list': async ({ path, folder }) => {
        const file = existingProjectPath(path, folder);
        return {
          project: projectFile(file),
          isOn: this.#settings.values.backups,
          folder: backups.folderOf(file),
          backups: await backups.list(file),
        };
      },
      'backups.make': () => this.#makeInTurn(),
      'backups.turn': ({ on }) => {
        this.#settings.update({ backups: on });
        this.failure = undefined;
        this.#workspace.changed('app', 'backups');
      },
      'backups.restore': async ({ path, madeAt }) => {
        const backup = (await backups.list(path)).find((one) => one.madeAt === madeAt);
        if (!backup) throw new Problem('backups.gone');
        const folder = await fs.promises
          .access(dirname(path), fs.constants.W_OK)
          .then(() => dirname(path), spareFolder);
        const file = freePath(
          join(folder, `${projectFile(path).name} ${timeInName(madeAt)}${PROJECT_EXTENSION}`),
        );
        // Copying the file itself would carry over its read-only mark.
        await writeCopy(backup.path, file, (temporary) =>
          fs.promises.writeFile(temporary, fs.createReadStream(backup.path, { highWaterMark: 1 << 20 })),
        );
        await open(file);
        return file;
      },
    };
  }

  #look(): void {
    if (!this.#workspace.file) return clearInterval(this.#timer);
    // Other work has the cores, and its result is worth waiting for.
    if (!this.#settings.values.backups || Date.now() < this.#dueAt || this.#workspace.jobs.list().length > 0)
      return;
    if (!this.#check.isDamaged) this.#makeInTurn().catch(() => undefined);
  }

  #makeInTurn(): Promise<void> {
    const { file } = this.#workspace;
    const report = (failure: Message | undefined): void => {
      const isNews =
        file === this.#workspace.file && failure?.id !== 'job.cancelled' && failure !== this.failure;
      if (isNews) this.failure = failure;
      if (isNews) this.#workspace.changed('app');
    };
    const making = this.#making.then(() => this.#make());
    this.#making = making.then(
      () => report(undefined),
      (error: unknown) => report(messageOf(error)),
    );
    return making;
  }

  async #make(): Promise<void> {
    const { backups } = this.#check;
    const project = await this.#check.checked();
    const { file, db } = project;
    try {
      ensureInPlace(project);
    } catch (error) {
      throw explainFailure(error, file);
    }
    const { size } = fs.statSync(file);
    if (backups.notesOn(file).backedUp === fileVersion(file) && (await backups.list(file)).length > 0) return;
    this.#dueAt = Date.now() + pauseFor(size);
    try {
      if (!(await backups.hasRoomFor(size)))
        throw new Problem('backups.noRoom', { folder: backups.folderOf(file) });
      await this.#check.withSnapshot(db, async (snapshot) => {
        const version = fileVersion(file);
        // A resident's work, unlike a job's, does not show in the status bar.
        const thread = this.#workspace.jobs.resident('backups');
        if (!(await thread.call('checkSnapshot', snapshot).finally(() => thread.stop()))) {
          this.#check.noteDamage(project);
          throw new Problem('project.damaged', { file });
        }
        await backups.add(file, snapshot);
        backups.note(file, { backedUp: version });
      });
    } catch (error) {
      throw explainWriting(error, backups.folderOf(file));
    }
    this.#workspace.changed('backups');
  }
}
