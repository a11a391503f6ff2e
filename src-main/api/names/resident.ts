import type { TaskThread } from '../../jobs/jobs.ts';
import { getNameList, outlineOf, readBlocks } from '../../store/names/lists.ts';
import type { Context } from '../context.ts';
import type { NameTuning } from '../contract.ts';

/** So many are read and sent at a time, which holds this thread for a few milliseconds. */
const BLOCKS_PER_STEP = 128;

interface Sent {
  /** The stamp of each block that the thread has, by position. */
  readonly stamps: Map<number, number>;
  /** The revision of the blocks at which nothing was left to send. */
  completeAt?: number;
}

const sentTo = new WeakMap<TaskThread, Sent>();

/** The thread that holds the index of a list. It follows edits, undo and redo by taking in the blocks that differ. */
export class ResidentIndex {
  readonly thread: TaskThread;
  readonly #context: Context;
  readonly #id: number;
  readonly #tuning: NameTuning;

  constructor(context: Context, id: number, tuning: NameTuning) {
    getNameList(context.project.db, id);
    this.#context = context;
    this.#id = id;
    this.#tuning = tuning;
    this.thread = context.jobs.resident('names', `${id} ${tuning.l} ${tuning.k}`);
    if (!sentTo.has(this.thread)) sentTo.set(this.thread, { stamps: new Map() });
  }

  /** Sends some of what the thread lacks, and answers with the share that it had before. */
  async step(): Promise<number> {
    const { project } = this.#context;
    const sent = sentTo.get(this.thread)!;
    if (sent.completeAt === project.revision('roster_blocks')) return 1;

    const stamps = new Map(outlineOf(project.db, this.#id).map(({ position, stamp }) => [position, stamp]));
    const all = [...new Set([...stamps.keys(), ...sent.stamps.keys()])];
    const differing = all.filter((position) => stamps.get(position) !== sent.stamps.get(position));
    if (differing.length === 0) {
      sent.completeAt = project.revision('roster_blocks');
      return 1;
    }
    const changed = readBlocks(project.db, this.#id, differing.slice(0, BLOCKS_PER_STEP));
    for (const { position } of changed) {
      if (stamps.has(position)) sent.stamps.set(position, stamps.get(position)!);
      else sent.stamps.delete(position);
    }
    await this.thread.call('indexBlocks', { changed, tuning: this.#tuning });
    return 1 - differing.length / all.length;
  }

  async upToDate(): Promise<TaskThread> {
    while ((await this.step()) < 1);
    return this.thread;
  }
}
