/**
 * The automatic backups on this computer: a folder for each project's path, and in it whole project files, named by the
 * time at which they were made. They are read-only, so that nobody works in a file that will be thinned out.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { z } from 'zod';
import { flushFile } from './copies.ts';
import { realPath } from './system.ts';

export interface Backup {
  readonly path: string;
  readonly madeAt: number;
  readonly bytes: number;
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** The last backup of each of so many periods is kept, counting only periods that have one. */
const KEPT = [
  { period: 1, count: 2 },
  { period: HOUR, count: 3 },
  { period: DAY, count: 3 },
  { period: 7 * DAY, count: 3 },
];

/** The room for the backups of all projects. */
const MOST_BYTES = 2e9;

/** A backup never takes the last of a disk, on which the project itself may have to grow. */
const SPARE_BYTES = 500e6;

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.slovnik$/;

/** Versions of the project's file: the one last backed up, and the one last closed while known to be sound. */
const notes = z.object({ backedUp: z.string().optional(), sound: z.string().optional() });
type Notes = z.infer<typeof notes>;

/** Of one project's backups, newest first, those that are kept. */
export function thinned<Dated extends Pick<Backup, 'madeAt'>>(backups: readonly Dated[]): Dated[] {
  const kept = new Set(
    KEPT.flatMap(({ period, count }) =>
      [...Map.groupBy(backups, ({ madeAt }) => Math.floor(madeAt / period)).values()]
        .slice(0, count)
        .map(([last]) => last),
    ),
  );
  return backups.filter((backup) => kept.has(backup));
}

const namesIn = (folder: string): Promise<string[]> => fs.promises.readdir(folder).catch(() => []);

async function backupsIn(folder: string): Promise<Backup[]> {
  const backups: Backup[] = [];
  for (const name of await namesIn(folder)) {
    const path = join(folder, name);
    const madeAt = NAME.test(name) ? Date.parse(name.replace(NAME, '$1:$2:$3')) : NaN;
    const status = madeAt ? await fs.promises.stat(path).catch(() => undefined) : undefined;
    if (status) backups.push({ path, madeAt, bytes: status.size });
  }
  return backups.sort((a, b) => b.madeAt - a.madeAt);
}

export class Backups {
  readonly #root: string;
  readonly #mostBytes: number;

  constructor(home: string, mostBytes = MOST_BYTES) {
    this.#root = join(home, 'backups');
    this.#mostBytes = mostBytes;
  }

  /** The same for every spelling of a path, and whether the file is still there or not. */
  folderOf(file: string): string {
    const path = join(realPath(dirname(file)), basename(file)).normalize('NFC');
    const key = process.platform === 'linux' ? path : path.toLowerCase();
    const hash = createHash('sha256').update(key).digest('hex').slice(0, 12);
    return join(this.#root, `${[...parse(path).name].slice(0, 40).join('')}-${hash}`);
  }

  /** Newest first. */
  list(file: string): Promise<Backup[]> {
    return backupsIn(this.folderOf(file));
  }

  notesOn(file: string): Notes {
    try {
      return notes.parse(JSON.parse(fs.readFileSync(join(this.folderOf(file), 'notes.json'), 'utf8')));
    } catch {
      return {};
    }
  }

  note(file: string, change: Notes): void {
    try {
      const folder = this.folderOf(file);
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(join(folder, 'notes.json'), JSON.stringify({ ...this.notesOn(file), ...change }));
    } catch {
      // Without the note, the next check or backup is only done sooner.
    }
  }

  /** Where snapshots are worked on: on the disk of the backups, and never in a folder that is synchronised. */
  get scratch(): string {
    return join(this.#root, 'unfinished');
  }

  async hasRoomFor(bytes: number): Promise<boolean> {
    await fs.promises.mkdir(this.#root, { recursive: true });
    const { bavail, bsize } = await fs.promises.statfs(this.#root);
    return bavail * bsize > bytes + SPARE_BYTES;
  }

  /** Makes a checked snapshot the newest backup, and then thins out the older ones. */
  async add(file: string, snapshot: string, madeAt = Date.now()): Promise<void> {
    const folder = this.folderOf(file);
    const path = join(folder, `${new Date(madeAt).toISOString().replaceAll(':', '-')}.slovnik`);
    await flushFile(snapshot);
    await fs.promises.chmod(snapshot, 0o400);
    await fs.promises.mkdir(folder, { recursive: true });
    await fs.promises.rename(snapshot, path);
    for (const spare of await this.#spare())
      if (spare.path !== path) await fs.promises.rm(spare.path, { force: true });
  }

  /** Those thinned out, and then the oldest until the rest fit. The only backup of a project goes last. */
  async #spare(): Promise<Backup[]> {
    const folders = await namesIn(this.#root);
    const all = await Promise.all(folders.map((name) => backupsIn(join(this.#root, name))));
    const byAge = (a: Backup, b: Backup): number => b.madeAt - a.madeAt;
    const wanted = all.map(thinned);
    const inOrder = [
      ...wanted.flatMap((own) => own.slice(0, 1)).sort(byAge),
      ...wanted.flatMap((own) => own.slice(1)).sort(byAge),
    ];
    let bytes = 0;
    const kept = new Set(inOrder.filter((backup) => (bytes += backup.bytes) <= this.#mostBytes));
    return all.flat().filter((backup) => !kept.has(backup));
  }
}
