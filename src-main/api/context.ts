import type { z } from 'zod';
import type { Jobs } from '../jobs/jobs.ts';
import type { Project } from '../store/project.ts';
import type { contract, Method, Result } from './contract.ts';

/** Where things are on this computer. The host knows; nothing below it guesses. */
export interface Installation {
  readonly version: string;
  readonly resources: string;
  readonly taskScript: string;
  /** The folder for settings and the sample. */
  readonly home: string;
}

/** What the methods of a feature work with. `project` throws a `Problem` when none is open. */
export interface Context {
  readonly installation: Installation;
  readonly jobs: Jobs;
  readonly project: Project;
}

/** What work that outlasts a turn holds on to: the project that was open when it began. */
export type Work = Pick<Context, 'project' | 'jobs'>;

type Returned<M extends Method> = Result<M> extends null ? void : Result<M>;

export type Handlers<Topic extends string = string> = {
  [M in Method as M extends `${Topic}.${string}` ? M : never]: (
    args: z.output<(typeof contract)[M]['args']>,
  ) => Returned<M> | Promise<Returned<M>>;
};
