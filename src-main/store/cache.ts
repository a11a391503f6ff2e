import type { EditedTable } from './migrations.ts';
import type { Project } from './project.ts';

export interface Cached<Args extends unknown[], Value> {
  (project: Project, ...args: Args): Value;
  /** For a value that also depends on computed data, which has no revision. */
  forget(project: Project): void;
}

/**
 * Memoises a function of a project. Its last value is kept until it is called with other arguments (compared as JSON)
 * or one of the tables changes, by an edit, an undo or a rollback. A promise that is rejected is not kept.
 */
export function cacheByRevision<Args extends unknown[], Value>(
  tables: readonly EditedTable[],
  compute: (project: Project, ...args: Args) => Value,
): Cached<Args, Value> {
  const kept = new WeakMap<Project, { key: string; value: Value }>();
  const forget = (project: Project): void => void kept.delete(project);
  const get = (project: Project, ...args: Args): Value => {
    const key = JSON.stringify([project.revision(...tables), args]);
    const last = kept.get(project);
    if (last?.key === key) return last.value;
    const value = compute(project, ...args);
    kept.set(project, { key, value });
    if (value instanceof Promise) value.catch(() => kept.get(project)?.value === value && forget(project));
    return value;
  };
  return Object.assign(get, { forget });
}
