import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, Problem } from '../../engines/problem.ts';

export interface OutputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

type Content = string | Uint8Array;

/** A file that is written and not yet renamed into place. */
interface Staged {
  commit(): Promise<void>;
  discard(): Promise<void>;
}

export function textFile(name: string, text: string): OutputFile {
  return { name, bytes: Buffer.from(text) };
}

/** Writes bytes, or text as UTF-8, so that the file holds either all of it or what it held before. */
export function writeOutput(path: string, content: Content): Promise<void> {
  return writeOutputs(new Map([[path, content]]));
}

/** Writes files that belong together, by path. None takes its place until all are on the disk. */
export async function writeOutputs(files: ReadonlyMap<string, Content>): Promise<void> {
  const staged = new Map<string, Staged>();
  const failAt = (path: string) => (error: unknown) => Promise.reject(writeFailure(error, path));
  try {
    for (const [path, content] of files) staged.set(path, await stage(path, content).catch(failAt(path)));
    for (const [path, file] of staged) await file.commit().catch(failAt(path));
  } catch (error) {
    for (const file of staged.values()) await file.discard();
    throw error;
  }
}

async function stage(path: string, content: Content): Promise<Staged> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return writeBeside(path, content);
  if (existing.isDirectory()) throw Object.assign(new Error(path), { code: 'EISDIR' });
  // A rename would put a file in the place of a pipe or a device.
  if (!existing.isFile()) return { commit: () => writeFile(path, content), discard: async () => undefined };
  // A rename also gets past a read-only mark, and replaces a link instead of the file behind it.
  await access(path, constants.W_OK);
  return writeBeside(await realpath(path), content, existing.mode);
}

async function writeBeside(path: string, content: Content, mode?: number): Promise<Staged> {
  const temporary = join(dirname(path), `.slovnik-${randomUUID()}.tmp`);
  const discard = (): Promise<void> => rm(temporary, { force: true });
  const handle = await open(temporary, 'wx', mode);
  try {
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
  } catch (error) {
    await discard();
    throw error;
  }
  return { commit: () => rename(temporary, path), discard };
}

function writeFailure(error: unknown, file: string): Problem {
  const code = errorCode(error) || String(error);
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
