/** Files on their way to the user. A job that writes a large one also packs and encodes it, which takes a while. */
import type { OutputFile } from '../formats/bytes/output.ts';
import { zipFiles } from '../formats/bytes/zip.ts';

/** A title as a name that every system accepts for a file. */
export function fileName(title: string): string {
  return title
    .replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 100);
}

export interface EncodedFile {
  readonly name: string;
  readonly base64: string;
}

/** One file to save: the only one, or an archive of them all. */
export function offerFiles(name: string, files: readonly OutputFile[]): EncodedFile {
  const file = files.length === 1 ? files[0]! : { name: `${name}.zip`, bytes: zipFiles(files) };
  return { name: file.name, base64: Buffer.from(file.bytes).toString('base64') };
}
