import type { Message } from '../../src-messages/index.ts';
import type { InputFile } from '../formats/bytes/input.ts';
import type { OutputFile } from '../formats/bytes/output.ts';
import { zipFiles } from '../formats/bytes/zip.ts';
import type { Download, Upload } from './contract.ts';

export function receive({ name, base64 }: Upload): InputFile {
  return { name, bytes: Buffer.from(base64, 'base64') };
}

/** The label of a job that reads a file. The screens know such jobs by it, and cancel one that nobody waits for. */
export function readingLabel(title: string): Message {
  return { id: 'job.read', values: { title } };
}

/** A title as a name that every system accepts for a file. */
export function fileName(title: string): string {
  return title
    .replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 100);
}

/** One file to save: the only one, or an archive of them all. */
export function offerFiles(name: string, files: readonly OutputFile[]): Download {
  const file = files.length === 1 ? files[0]! : { name: `${name}.zip`, bytes: zipFiles(files) };
  return { name: file.name, base64: Buffer.from(file.bytes).toString('base64') };
}

export function offer(title: string, extension: string, text: string): Download {
  return { name: `${fileName(title)}.${extension}`, base64: Buffer.from(text).toString('base64') };
}
