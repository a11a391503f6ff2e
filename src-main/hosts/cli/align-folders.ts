import { readdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { say, t } from '../../../src-messages/index.ts';
import type { Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { readFailure, readInput, type InputFile } from '../../formats/bytes/input.ts';
import { isSystemFile, sortIntoSides } from '../../jobs/alignment/document-names.ts';
import {
  alignDocuments,
  pairDocuments,
  readDocuments,
  type Document,
  type Settings,
} from '../../jobs/alignment/documents.ts';
import { messageOf } from '../../jobs/thread.ts';
import { isSameFile } from '../../store/system.ts';
import { installation } from '../installation.ts';
import type { Result } from './align.ts';
import { note, noteMessage, withProgress } from './output.ts';

/** Names the file and the cause. The others are still aligned, and the exit status tells that one was not. */
function passOver(error: unknown): never[] {
  note(say(messageOf(error)));
  process.exitCode = 1;
  return [];
}

/** The files in a folder and below it, by their paths inside it. */
async function listFiles(folder: string, inside = ''): Promise<string[]> {
  const names: string[] = [];
  const here = join(folder, inside);
  for (const entry of await readdir(here, { withFileTypes: true }).catch((error) =>
    passOver(readFailure(error, here)),
  )) {
    const name = join(inside, entry.name).replaceAll(sep, '/');
    if (isSystemFile(entry.isDirectory() ? `${name}/` : name)) continue;
    if (entry.isDirectory()) names.push(...(await listFiles(folder, name)));
    // Reading a pipe would wait for ever.
    else if (!(await stat(join(folder, name)).catch(() => undefined))?.isFIFO()) names.push(name);
  }
  return names.sort(new Intl.Collator('en', { numeric: true }).compare);
}

async function readFolder(
  folder: string,
  hints: { language?: string; expected?: string[] },
): Promise<Document[]> {
  const files: { name: string; file: InputFile }[] = [];
  for (const name of await listFiles(folder))
    await readInput(join(folder, name)).then((file) => files.push({ name, file, ...hints }), passOver);
  const read = await withProgress(t('documents.reading'), (onProgress) =>
    readDocuments(installation.taskScript, files, onProgress),
  );
  const documents = read.flatMap((document, k) =>
    'problem' in document
      ? passOver(new Problem(document.problem.id, document.problem.values))
      : { ...document, name: files[k]!.name },
  );
  documents.flatMap(({ notes = [] }) => notes).forEach(noteMessage);
  if (documents.length === 0) throw new Problem('documents.noneIn', { folder });
  return documents;
}

/** One folder given twice holds both languages. */
async function readMixedFolder(folder: string, languages: Languages): Promise<Record<Side, Document[]>> {
  const documents = await readFolder(folder, { expected: [languages.from, languages.to] });
  const { sides, languages: found } = sortIntoSides(documents, languages);
  for (const [k, { name }] of documents.entries())
    if (!sides[k]) note(t('documents.unpaired', { file: join(folder, name) }));
  if (found.from !== languages.from || found.to !== languages.to)
    note(t('documents.otherLanguages', { folder, ...found }));
  const on = (side: Side): Document[] => documents.filter((_, k) => sides[k] === side);
  return { source: on('source'), target: on('target') };
}

export async function alignFolders(source: string, target: string, settings: Settings): Promise<Result[]> {
  const { languages } = settings;
  const documents = isSameFile(source, target)
    ? await readMixedFolder(source, languages)
    : {
        source: await readFolder(source, { language: languages.from }),
        target: await readFolder(target, { language: languages.to }),
      };
  const pairs = await withProgress(t('documents.job.pair'), (onProgress) =>
    pairDocuments(documents, settings, onProgress),
  );
  for (const [side, folder] of [
    ['source', source],
    ['target', target],
  ] as const) {
    const paired = new Set(pairs.map((pair) => pair[side]));
    for (const [k, { name }] of documents[side].entries())
      if (!paired.has(k)) note(t('documents.unpaired', { file: join(folder, name) }));
  }
  if (pairs.length === 0) throw new Problem('documents.noPairs');

  const chosen = pairs.map((pair) => ({
    source: documents.source[pair.source]!,
    target: documents.target[pair.target]!,
  }));
  for (const [k, pair] of chosen.entries())
    if (pairs[k]!.by === 'nameAlone')
      note(t('documents.nameAlone', { source: pair.source.name, target: pair.target.name }));
  const aligned = await withProgress(t('cli.aligning'), (onProgress) =>
    alignDocuments(installation.taskScript, chosen, settings, onProgress),
  );
  return aligned.map((texts, k) => ({ ...texts, names: [chosen[k]!.source.name, chosen[k]!.target.name] }));
}
