import { Problem } from '../engines/problem.ts';
import { Jobs } from '../jobs/jobs.ts';
import type { EditedTable } from '../store/migrations.ts';
import { NAME_TABLES } from '../store/names/schema.ts';
import type { Project } from '../store/project.ts';
import { SPELLING_TABLES } from '../store/spelling/schema.ts';
import { WORD_TABLES } from '../store/word-discovery/schema.ts';
import type { Context, Installation } from './context.ts';
import type { ApiEvent, Topic } from './contract.ts';

function each<Table extends string>(tables: readonly Table[], ...topics: Topic[]): Record<Table, Topic[]> {
  return Object.fromEntries(tables.map((table) => [table, topics])) as Record<Table, Topic[]>;
}

/** Which answers a change to each table can put out of date. The matrix has a key of its own, in the outline. */
const TOPICS: Record<EditedTable, readonly Topic[]> = {
  name_lists: ['trial'],
  names: ['trial'],
  rule_sets: ['rules', 'trial', 'names'],
  text_pairs: ['alignment', 'dictionary', 'spelling', 'words'],
  sentences: ['alignment', 'concordance', 'spelling'],
  links: ['alignment', 'concordance'],
  link_decisions: ['alignment'],
  glossaries: ['alignment', 'dictionary', 'resources'],
  morphologies: ['resources', 'concordance', 'spelling'],
  wordnets: ['resources', 'dictionary'],
  synsets: [],
  synset_members: [],
  entries: ['alignment', 'dictionary'],
  ...each(NAME_TABLES, 'names'),
  ...each(SPELLING_TABLES, 'spelling'),
  ...each(WORD_TABLES, 'words'),
};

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
  }

  get file(): string | undefined {
    return this.#project?.file;
  }

  get project(): Project {
    if (!this.#project) throw new Problem('project.noneOpen');
    return this.#project;
  }

  /** Closes the open project, cancelling its jobs, and turns to another or to none. */
  turnTo(project: Project | undefined): void {
    this.jobs.stopAll();
    this.#project?.close();
    this.#project = project;
    if (project) {
      project.onChange = (touched) =>
        this.changed('history', ...[...touched.keys()].flatMap((table) => TOPICS[table]));
    }
    this.changed('app');
  }

  changed(...topics: Topic[]): void {
    this.#emit({ type: 'changed', topics: [...new Set(topics)] });
  }
}
