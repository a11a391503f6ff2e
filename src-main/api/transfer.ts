import type { InputFile } from '../formats/input.ts';
import type { Download, Upload } from './contract.ts';

export function receive({ name, base64 }: Upload): InputFile {
  return { name, bytes: Buffer.from(base64, 'base64') };
}

/** A file to save, under a name that every system accepts. */
export function offer(title: string, extension: string, text: string): Download {
  const name = title.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim();
  return { name: `${name.slice(0, 100)}.${extension}`, text };
}
