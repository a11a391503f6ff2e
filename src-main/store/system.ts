import { realpathSync, statSync } from 'node:fs';
import { relative } from 'node:path';

/** What tells one file from another whatever their names, or undefined where there is no file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** The path with links followed, and in the case that it has on the disk. A missing file keeps the path given. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Whether two paths name one file or folder, present or not. On Windows, case and the kind of slash do not count. */
export function isSameFile(a: string, b: string): boolean {
  return relative(a, b) === '' || relative(realPath(a), realPath(b)) === '';
}
