import { crc32 } from 'node:zlib';
import { unzipSync, zipSync, type UnzipFileInfo, type Zippable } from 'fflate';
import { Problem } from '../../engines/problem.ts';
import { asBuffer, tooLarge, type InputFile } from './input.ts';
import { MAX_BYTES, MAX_ZIP_MEMBERS } from './limits.ts';
import type { OutputFile } from './output.ts';

/** Every member gets this date, so that the same files always give the same archive. */
const DATE = new Date(2000, 0, 1);

const ENTRY = Buffer.from('504b0102', 'hex');

export function zipFiles(files: readonly (OutputFile & { readonly isUncompressed?: boolean })[]): Uint8Array {
  const members: Zippable = Object.fromEntries(
    files.map(({ name, bytes, isUncompressed }) => [name, isUncompressed ? [bytes, { level: 0 }] : bytes]),
  );
  return zipSync(members, { level: 3, mtime: DATE });
}

export function isZip({ bytes }: InputFile): boolean {
  return /^504b(0304|0506)/.test(asBuffer(bytes).toString('hex', 0, 4));
}

/** The paths of an archive's files. Nothing is unpacked. */
export function zipPaths(archive: InputFile): Set<string> {
  const paths = new Set<string>();
  unzipFiles(archive, (path) => !paths.add(path));
  return paths;
}

/** The wanted members, under their paths in the archive. Together they stay within the limit of one file. */
export function unzipFiles(archive: InputFile, isWanted: (path: string) => boolean): InputFile[] {
  const file = archive.name;
  let [members, total] = [0, 0];
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    if (++members > MAX_ZIP_MEMBERS) throw new Problem('file.crowdedZip', { file, limit: MAX_ZIP_MEMBERS });
    if (name.endsWith('/') || !isWanted(name)) return false;
    total += Math.max(size, originalSize);
    if (total > MAX_BYTES) throw tooLarge(file);
    return true;
  };
  try {
    const files = Object.entries(unzipSync(archive.bytes, { filter }));
    const listed = files.length > 0 ? checksums(archive) : undefined;
    if (files.every(([, bytes]) => listed?.has(crc32(bytes))))
      return files.map(([name, bytes]) => ({ name, bytes }));
  } catch (error) {
    if (error instanceof Problem) throw error;
  }
  throw new Problem('file.damagedZip', { file });
}

/** fflate neither checks nor shows a member's checksum, so they are gathered from the entries of the directory. */
function checksums(archive: InputFile): Set<number> {
  const bytes = asBuffer(archive.bytes);
  const found = new Set<number>();
  for (let at = bytes.indexOf(ENTRY); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(ENTRY, at + 1))
    found.add(bytes.readUInt32LE(at + 16));
  return found;
}
