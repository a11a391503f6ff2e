import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { t } from '../../../src-messages/index.ts';
import { errorCode, Problem } from '../../engines/problem.ts';
import { MAX_BYTES, MAX_MEGABYTES } from './limits.ts';

export interface InputFile {
  /** What messages call the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Set by `decodeOnce`. */
  readonly decoded?: { readonly encoding: string; readonly text: string };
}

/** The same bytes, not copied, with the methods of a `Buffer`. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Reads a whole file, or standard input for `-` or no path. */
export async function readInput(path: string | undefined): Promise<InputFile> {
  const isStandardInput = path === undefined || path === '-';
  const name = isStandardInput ? t('file.standardInput') : path;
  try {
    if (isStandardInput) return { name, bytes: await collect(process.stdin, name) };
    const status = await stat(path);
    if (status.isDirectory()) throw new Problem('file.isFolder', { file: name });
    if (status.size > MAX_BYTES) throw tooLarge(name);
    // Collecting holds the bytes twice, so it is only for a pipe or a device.
    return { name, bytes: await (status.isFile() ? readFile(path) : collect(createReadStream(path), name)) };
  } catch (error) {
    throw error instanceof Problem ? error : readFailure(error, name);
  }
}

/** A pipe has no size to check beforehand, so the limit is also kept while reading. */
export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  head: Uint8Array = new Uint8Array(),
): Promise<Buffer> {
  const parts = [head];
  let size = head.length;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge(name);
    parts.push(chunk);
  }
  return Buffer.concat(parts, size);
}

export function tooLarge(file: string): Problem {
  return new Problem('file.tooLarge', { file, limit: MAX_MEGABYTES });
}

/** Why a file cannot be read. */
export function readFailure(error: unknown, file: string): Problem {
  const code = errorCode(error) || String(error);
  switch (code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new Problem('file.missing', { file });
    case 'EISDIR':
      return new Problem('file.isFolder', { file });
    case 'EACCES':
    case 'EPERM':
    case 'EBUSY':
      return new Problem('file.readDenied', { file });
    default:
      return new Problem('file.unreadable', { file, code });
  }
}
