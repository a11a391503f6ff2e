import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Problem } from '../../engines/problem.ts';
import type { Folder, ProjectFile } from '../contract.ts';

export const PROJECT_EXTENSION = '.slovnik';

export function projectFile(path: string): ProjectFile {
  return { path, name: basename(path, PROJECT_EXTENSION) };
}

/** A path as a person types it: `~` is their home, and anything relative starts from `folder`. */
export function typedPath(path: string, folder = ''): string {
  return resolve(folder, path.trim().replace(/^~(?=$|[\\/])/, homedir));
}

/** The path for a project that is to be written: as typed, with the extension if that was left out. */
export function newProjectPath(path: string, folder?: string): string {
  const typed = typedPath(path, folder);
  return typed.toLowerCase().endsWith(PROJECT_EXTENSION) ? typed : typed + PROJECT_EXTENSION;
}

/** The folders and projects in a folder, for choosing a project where the system's dialog cannot be shown. */
export async function listFolder(typed: string): Promise<Folder> {
  const path = typedPath(typed);
  const names = await readdir(path).catch(() => {
    throw new Problem('project.noFolder', { folder: path });
  });
  const folders: ProjectFile[] = [];
  const projects: ProjectFile[] = [];
  for (const name of names.filter((item) => !item.startsWith('.')).sort(new Intl.Collator().compare)) {
    const item = join(path, name);
    const status = await stat(item).catch(() => undefined);
    if (status?.isDirectory()) folders.push({ path: item, name });
    else if (name.toLowerCase().endsWith(PROJECT_EXTENSION)) projects.push({ path: item, name });
  }
  return { path, parent: dirname(path) === path ? null : dirname(path), folders, projects };
}
