import { rm, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { CommanderError } from 'commander';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { writeOutputs, type OutputFile } from '../../formats/bytes/output.ts';
import { zipFiles } from '../../formats/bytes/zip.ts';
import { convert, type Conversion } from '../../formats/convert/index.ts';
import { CONVERT_FORMATS, formatOfName, type Kind } from '../../formats/convert/output-formats.ts';
import { readWithCompanions } from '../../formats/dictionaries/file-set.ts';
import { installation } from '../installation.ts';
import { note, noteMessage } from './output.ts';

interface Options {
  readonly from?: string;
  readonly to?: string;
  readonly format?: string;
  readonly kind?: Kind;
  readonly columns?: Conversion['columns'];
}

export async function convertCommand(
  input: string,
  output: string,
  options: Options,
  additions?: readonly InputFile[],
): Promise<void> {
  const format = options.format
    ? CONVERT_FORMATS.find((name) => name === options.format)
    : formatOfName(output);
  if (!format || output === '-') {
    note(t('convert.unknownFormat', { name: options.format ?? output, formats: CONVERT_FORMATS.join(', ') }));
    throw new CommanderError(2, 'slovnik.unknownFormat', output);
  }
  const sources = await readWithCompanions(input);
  const name = basename(output, extname(output));
  const { files, report } = await convert(sources, {
    ...options,
    additions,
    format,
    name,
    archive: /\.zip$/i.test(output) ? (options.format ? 'given' : 'any') : undefined,
    version: installation.version,
  });
  const outputs = outputsByPath(output, files);

  const originals = new Set(
    await Promise.all(
      [...(input === '-' ? [] : sources), ...(additions ?? [])].map((file) => identity(file.name)),
    ),
  );
  for (const path of outputs.keys()) {
    if (originals.has((await identity(path)) ?? '')) throw new Problem('convert.sameFile', { file: path });
  }
  const stem = join(dirname(output), name);
  const isStarDict = format === 'stardict' && outputs.size > 1;
  // Dictionary programs would take these in place of the new files.
  for (const packed of isStarDict ? [`${stem}.dict.dz`, `${stem}.idx.gz`] : []) {
    if (await identity(packed)) throw new Problem('convert.inTheWay', { file: packed });
  }
  await writeOutputs(outputs);
  // The synonyms of the dictionary that was replaced point at the wrong entries of this one.
  if (isStarDict && !outputs.has(`${stem}.syn`)) await rm(`${stem}.syn`, { force: true });

  report.forEach(noteMessage);
  note(t('convert.wrote', { files: [...outputs.keys()].join(', ') }));
}

/** One file takes the name that was asked for. Several go beside it, or into it if it is a zip archive. */
function outputsByPath(output: string, files: readonly OutputFile[]): Map<string, Uint8Array> {
  if (/\.zip$/i.test(output)) return new Map([[output, zipFiles(files)]]);
  if (files.length === 1) return new Map([[output, files[0]!.bytes]]);
  return new Map(files.map(({ name, bytes }) => [join(dirname(output), name), bytes]));
}

/** The same for every name of one file, be it a link or another spelling. */
async function identity(path: string): Promise<string | undefined> {
  const status = await stat(path, { bigint: true }).catch(() => undefined);
  return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
}
