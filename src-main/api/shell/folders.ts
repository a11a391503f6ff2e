import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Problem } from '../../engines/problem.ts';
import { realPath } from '../../store/system.ts';
import type { Folder, ProjectFile } from '../contract.ts';

export const PROJECT_EXTENSION = '.slovnik';

/** After a colon, Windows would write the project into a hidden stream of another file. The words name devices. */
const NOT_A_WINDOWS_NAME = /[<>:"|?*]|^(con|prn|aux|nul|com\d|lpt\d)\./i;

const hasExtension = (path: string): boolean => path.toLowerCase().endsWith(PROJECT_EXTENSION);

export function projectFile(path: string): ProjectFile {
  const name = basename(path);
  return { path, name: (hasExtension(name) && name.slice(0, -PROJECT_EXTENSION.length)) || name };
}

/** Takes off what file managers put around a copied path: quotation marks, direction marks, or the form of an address. */
function unwrapped(pasted: string): string {
  const text = pasted.replace(/^[\s\u200e\u202a]+|[\s\u200e\u202c]+$/g, '');
  const [, mark, inside = ''] = /^(["'])(.+)\1$/.exec(text) ?? [];
  // Apostrophes can be part of a name.
  const path = mark === '"' || isAbsolute(inside) ? inside : text;
  try {
    return /^file:\/\//i.test(path) ? fileURLToPath(path, { windows: sep === '\\' }) : path;
  } catch {
    return path;
  }
}

/** A path as a person types or pastes it: `~` is their home, and anything relative starts from `folder`. */
export function typedPath(path: string, folder = ''): string {
  return resolve(folder, unwrapped(path).replace(/^~(?=$|[\\/])/, homedir));
}

/** The path for a project that is to be written: as typed, with the extension if that was left out. */
export function newProjectPath(path: string, folder?: string): string {
  const typed = typedPath(path, folder);
  const file = hasExtension(typed) ? typed : typed + PROJECT_EXTENSION;
  const name = basename(file);
  if (sep === '\\' && NOT_A_WINDOWS_NAME.test(name)) throw new Problem('project.badName', { name });
  return file;
}

/** The path of a project that is to be opened. Its extension may be left out, and its case is put right. */
export function existingProjectPath(path: string, folder?: string): string {
  const typed = typedPath(path, folder);
  const file =
    !existsSync(typed) && existsSync(typed + PROJECT_EXTENSION) ? typed + PROJECT_EXTENSION : typed;
  const real = realPath(file);
  return real.toLowerCase() === file.toLowerCase() ? real : file;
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
    else if (hasExtension(name)) projects.push({ path: item, name });
  }
  return { path, parent: dirname(path) === path ? null : dirname(path), folders, projects };
}
