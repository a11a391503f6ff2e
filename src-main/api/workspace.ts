import { Problem } from '../engines/problem.ts';
import { Jobs } from '../jobs/jobs.ts';
import type { Project } from '../store/project.ts';
import { MustWait } from '../store/slices.ts';
import type { Context, Installation } from './context.ts';
import { TOPIC_TABLES, TOPICS, type ApiEvent, type Topic } from './contract.ts';

/** The project that is open, if any, and the work running on it. */
export class Workspace implements Context {
  readonly installation: Installation;
  readonly jobs: Jobs;
  readonly #emit: (event: ApiEvent) => void;
  #project: Project | undefined;

  constructor(installation: Installation, emit: (event: ApiEvent) => void) {
    this.installation = installation;
    this.#emit = emit;
    this.jobs = new Jobs(installation.taskScript, (jobs) => emit({ type: 'jobs', jobs }));
    // A job's input is read just before it starts.
    this.jobs.beforeStart = () => {
      if (this.#project?.history.showsPart) throw new MustWait();
    };
  }

  get file(): string | undefined {
    return this.#project?.file;
  }

  get project(): Project {
    if (!this.#project) throw new Problem('project.noneOpen');
    return this.#project;
  }

  /** Closes the open project, cancelling its jobs, and switches to another or to none. */
  turnTo(project: Project | undefined): void {
    this.jobs.stopAll();
    this.#project?.close();
    this.#project = project;
    if (project) {
      project.onChange = (touched) =>
        this.changed(
          'history',
          ...TOPICS.filter((topic) => TOPIC_TABLES[topic].some((table) => touched.has(table))),
        );
    }
    this.changed('app');
  }

  changed(...topics: Topic[]): void {
    this.#emit({ type: 'changed', topics: [...new Set(topics)] });
  }
}
