import type { Message } from '../../src-messages/index.ts';
import type { InputFile } from '../formats/bytes/input.ts';
import { fileName } from '../jobs/download.ts';
import type { Download, Upload } from './contract.ts';

export function receive({ name, base64 }: Upload): InputFile {
  return { name, bytes: Buffer.from(base64, 'base64') };
}

/** The label of a job that reads a file. The screens know such jobs by it, and cancel one that nobody waits for. */
export function readingLabel(title: string): Message {
  return { id: 'job.read', values: { title } };
}

export function offer(title: string, extension: string, text: string): Download {
  return { name: `${fileName(title)}.${extension}`, base64: Buffer.from(text).toString('base64') };
}
