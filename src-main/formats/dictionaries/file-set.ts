import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Problem } from '../../engines/problem.ts';
import { readInput, type InputFile } from '../bytes/input.ts';

/** The extensions of the dictionaries that come as several files: StarDict and dictd. */
const PART = /\.(ifo|idx|syn|dict|index)(?:\.[dg]z)?$/i;

export type Part = 'ifo' | 'idx' | 'syn' | 'dict' | 'index';

export function partOf(name: string): Part | undefined {
  return PART.exec(name)?.[1]?.toLowerCase() as Part | undefined;
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A file's name without its folder, its extension and a `.gz` or `.dz` after that. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.\w+(\.[dg]z)?$/i, '');
}

export function findPart(files: readonly InputFile[], part: Part): InputFile | undefined {
  return files.find(({ name }) => partOf(name) === part);
}

export function requirePart(files: readonly InputFile[], part: Part): InputFile {
  const found = findPart(files, part);
  if (found) return found;
  const file = files[0]!.name;
  throw new Problem('lexicon.missingPart', { file, stem: stemOf(file), part });
}

/** The file at a path, then the files beside it that belong to the same dictionary. */
export async function readWithCompanions(path: string): Promise<InputFile[]> {
  const files = [await readInput(path)];
  if (!partOf(path)) return files;
  const names = await readdir(dirname(path)).catch((): string[] => []);
  // A StarDict and a dictd dictionary of one name may share a folder.
  const foreign = { index: ['ifo', 'idx', 'syn'], dict: [] }[partOf(path) as string] ?? ['index'];
  for (const name of names.sort()) {
    const part = partOf(name);
    if (part && stemOf(name) === stemOf(path) && !foreign.includes(part) && !findPart(files, part))
      files.push(await readInput(join(dirname(path), name)));
  }
  return files;
}

const CLUTTER = /(^|\/)(__MACOSX\/|\.|(readme|licen[cs]e|copying|install|changelog|news|authors)\b[^/]*$)/i;
const READABLE =
  /\.(ifo|idx|syn|dict|index|dsl|db|lex|sfm|lift|tbx|tei|xml|xlsx|ods|tsv|csv|tab|txt|utf8|dic)(\.[dg]z)?$/i;

/** Whether a member of an archive may be a dictionary or a part of one. */
export function mayBeDictionary(path: string): boolean {
  return READABLE.test(path) && !CLUTTER.test(path);
}

/** The files of the one dictionary among these. Abbreviation lists, settings and the like come with dictionaries. */
export function oneDictionary(files: readonly InputFile[]): InputFile[] {
  const ranks = [PART, /(?<!_abrv)\.(dsl(\.dz)?|lift|db|lex|sfm)$/i];
  const best = ranks
    .map((rank) => files.filter(({ name }) => rank.test(name)))
    .find((some) => some.length > 0);
  const chosen = best ?? [...files];
  const other = chosen.find(
    ({ name }, index) => index > 0 && (!partOf(name) || stemOf(name) !== stemOf(chosen[0]!.name)),
  );
  if (other) throw new Problem('lexicon.several', { first: chosen[0]!.name, second: other.name });
  return chosen;
}

/** Toolbox files have no extension of their own. One opens with a marker, and has a header or an `\\lx` record. */
export function isToolbox(text: string): boolean {
  return (
    /^\s*\\_sh\s/.test(text) || (/^\\lx(?!\S)/m.test(text.slice(0, 10_000)) && !text.startsWith('#NAME'))
  );
}

export function isDsl(name: string, text: string): boolean {
  return /\.dsl(\.[dg]z)?$/i.test(name) || /^#(NAME|INDEX_LANGUAGE)\s+"/m.test(text.slice(0, 1000));
}
