import { setImmediate } from 'node:timers/promises';
import type { Message } from '../../src-messages/index.ts';
import { inProcess } from './process.ts';
import type { OnProgress } from '../engines/progress.ts';
import { Resident } from './resident.ts';
import type { Input, Output, Tasks } from './task-thread.ts';
import { Thread } from './thread.ts';

export interface JobStatus {
  readonly id: number;
  readonly label: Message;
  /** The share done, from 0 to 1. */
  readonly done: number;
}

/** Long enough to outlast a pause in the work, since the largest residents take seconds to set up again. */
const IDLE_MILLISECONDS = 10 * 60_000;

type TaskThread = Thread<Tasks, number>;

/** Runs tasks in child processes. Tasks never touch the project, so one that ends at any moment loses nothing. */
export class Jobs {
  /** May refuse a job by throwing. */
  beforeStart: (() => void) | undefined;
  readonly #script: string;
  readonly #onChange: (jobs: JobStatus[]) => void;
  readonly #running = new Map<number, { status: JobStatus; thread: TaskThread }>();
  readonly #watched = new Map<number, { status: JobStatus; cancel: () => void }>();
  readonly #residents = new Map<string, { key: unknown; thread: Resident }>();
  readonly #idleMilliseconds: number;
  #started = 0;

  constructor(script: string, onChange: (jobs: JobStatus[]) => void, idleMilliseconds = IDLE_MILLISECONDS) {
    this.#idleMilliseconds = idleMilliseconds;
    this.#script = script;
    this.#onChange = onChange;
  }

  list(): JobStatus[] {
    return [...this.#running.values(), ...this.#watched.values()]
      .map((job) => job.status)
      .sort((a, b) => a.id - b.id);
  }

  /** Runs one task in a process of its own, shown to the user with its progress. */
  async run<Name extends keyof Tasks>(label: Message, task: Name, input: Input<Name>): Promise<Output<Name>> {
    this.beforeStart?.();
    const id = ++this.#started;
    const report = (done: number): void => {
      if (thread.ended) return;
      this.#running.set(id, { status: { id, label, done }, thread });
      this.#onChange(this.list());
    };
    const thread: TaskThread = new Thread(this.#script, report, inProcess);
    report(0);
    try {
      // Gathering a large input and copying it each take a while, so waiting calls are answered in between.
      await setImmediate();
      return await thread.call(task, input);
    } finally {
      void thread.stop();
      this.#running.delete(id);
      this.#onChange(this.list());
    }
  }

  /** Shows work done on this thread as a job, from its first report of progress. `stopAll` lets it finish. */
  async watch<Result>(
    label: Message,
    work: (watcher: { onProgress: OnProgress; signal: AbortSignal }) => Promise<Result>,
  ): Promise<Result> {
    const id = ++this.#started;
    const controller = new AbortController();
    const onProgress = (done: number): void => {
      this.#watched.set(id, { status: { id, label, done }, cancel: () => controller.abort() });
      this.#onChange(this.list());
    };
    try {
      return await work({ onProgress, signal: controller.signal });
    } finally {
      if (this.#watched.delete(id)) this.#onChange(this.list());
    }
  }

  /** The resident thread of this name. A new one is started, and set up, when `key` changes or the last has ended. */
  resident(name: string, key?: unknown, setUp?: (thread: Resident) => Promise<unknown>): Resident {
    const kept = this.#residents.get(name);
    if (kept && kept.key === key && !kept.thread.ended) return kept.thread;
    kept?.thread.stop();
    const thread = new Resident(this.#script, this.#idleMilliseconds);
    this.#residents.set(name, { key, thread });
    thread.update('set-up', key, () => setUp?.(thread));
    return thread;
  }

  cancel(id: number): void {
    this.#watched.get(id)?.cancel();
    void this.#running.get(id)?.thread.stop();
  }

  stopAll(): void {
    for (const { thread } of [...this.#running.values(), ...this.#residents.values()]) void thread.stop();
    this.#residents.clear();
  }
}
