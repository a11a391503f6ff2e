import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Problem } from '../engines/problem.ts';
import { errorCode } from './system-error.ts';

/** Writes UTF-8 text so that the file holds either all of it or what it held before. */
export async function writeOutput(path: string, text: string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) return await replace(path, text);
    // A rename would put a file in the place of a pipe or a device; a folder fails here with its own code.
    if (!existing.isFile()) return await writeFile(path, text);
    // A rename also gets past a read-only mark, and replaces a link instead of the file behind it.
    await access(path, constants.W_OK);
    await replace(await realpath(path), text, existing.mode);
  } catch (error) {
    throw explain(errorCode(error), path);
  }
}

async function replace(path: string, text: string, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.slovnik-${randomUUID()}.tmp`);
  const handle = await open(temporary, 'wx', mode);
  try {
    try {
      await handle.writeFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

function explain(code: string, file: string): Problem {
  switch (code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new Problem('file.noFolder', { file });
    case 'EISDIR':
      return new Problem('file.isFolder', { file });
    case 'ENOSPC':
    case 'EDQUOT':
      return new Problem('file.diskFull', { file });
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
    case 'EBUSY':
      return new Problem('file.writeDenied', { file });
    default:
      return new Problem('file.unwritable', { file, code });
  }
}
