/** What the names of documents say: which side each belongs to, which two are a pair, and what to call them. */
import type { DocumentMatch } from '../../engines/alignment/collections/pairing.ts';
import type { Side } from '../../engines/alignment/model.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { languageNames } from '../../formats/file-languages.ts';

/** A name is a path with `/` between its folders. */
export interface NamedDocument {
  readonly name: string;
  /** As guessed from its text. */
  readonly language?: string | undefined;
}

const EXTENSION = /(?<=.)(\.(?=\d*\p{L})[\p{L}\d]{1,5})?(\.gz|\.zip)?$/iu;
const WORD = /[\p{L}\p{M}]+|\p{N}+/gu;
const SIDE_WORDS =
  /^(source|src|original|orig|target|tgt|trg|translation|translated|trans|оригинал|перевод)$/;
const LONGEST_TITLE = 80;

/** Files that systems and office programs leave in a folder. */
export function isSystemFile(name: string): boolean {
  return /(^|\/)(\.[^/.]|~\$|__MACOSX\/|(thumbs\.db|desktop\.ini)$)/i.test(name);
}

const stemOf = (name: string): string => name.normalize('NFC').replace(EXTENSION, '');
const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
const wordsOf = (name: string): string[] => stemOf(name).toLowerCase().match(WORD) ?? [];

/** Whether a word in lower case names the language: `ru`, `rus`, `russian`, `русский`, `рус`. */
function namer(language: string): (word: string) => boolean {
  const names = languageNames(language);
  const region = language.toLowerCase().split('-').slice(1);
  return (word) =>
    names.includes(word) ||
    region.includes(word) ||
    (word.length >= 3 && word.length <= 4 && names.some((name) => name.startsWith(word))) ||
    (word.length === 3 && baseLanguage(word) === baseLanguage(language));
}

/** The pairs whose names are the same but for languages, extensions and leading zeros. A name that two files of a side share tells nothing. */
export function pairByName(
  sources: readonly string[],
  targets: readonly string[],
  { from, to }: Languages,
): DocumentMatch[] {
  const namers = [namer(from), namer(to)];
  const keyOf = (name: string): string =>
    wordsOf(
      name.replace(/(?<=(?:^|[^\p{L}])[a-z]{2})[-_][A-Z]{2}(?!\p{L})/gu, (region) =>
        namers.some((names) => names(region.slice(1).toLowerCase())) ? region : '',
      ),
    )
      .filter((word) => !SIDE_WORDS.test(word) && !namers.some((names) => names(word)))
      .map((word) => word.replace(/^0+(?=\d)/, ''))
      .join(' ');
  const matches: DocumentMatch[] = [];
  const free = { source: new Set(sources.keys()), target: new Set(targets.keys()) };
  const belowTop = (name: string): string => name.slice(name.indexOf('/') + 1);
  for (const part of [(name: string): string => name, belowTop, lastPart]) {
    const others = Map.groupBy(free.target, (target) => keyOf(part(targets[target]!)));
    for (const [key, own] of Map.groupBy(free.source, (source) => keyOf(part(sources[source]!)))) {
      const other = others.get(key);
      if (key === '' || own.length > 1 || other?.length !== 1) continue;
      matches.push({ source: own[0]!, target: other[0]! });
      free.source.delete(own[0]!);
      free.target.delete(other[0]!);
    }
  }
  return matches;
}

/** The values by how often they occur, the commonest first. */
function byFrequency<Value>(values: readonly Value[]): Value[] {
  return [...Map.groupBy(values, (value) => value)]
    .sort((one, other) => other[1].length - one[1].length)
    .map(([value]) => value);
}

/** The language that most of the documents are in. */
function commonLanguage(documents: readonly NamedDocument[]): string | undefined {
  return byFrequency(documents.map(({ language }) => language))[0];
}

/**
 * Divides documents that came together into originals and translations, in the `usual` direction where it fits. Two
 * folders are the two sides. Otherwise the two commonest languages are, and a document in a third has no side.
 */
export function sortIntoSides(
  documents: readonly NamedDocument[],
  usual: Languages,
): { languages: Languages; sides: (Side | null)[] } {
  const guesses = byFrequency(documents.flatMap(({ language }) => language ?? [])).slice(0, 2);
  const namers = [...new Set([...guesses, usual.from, usual.to])].map((code) => ({
    code,
    names: namer(code),
  }));
  const named = documents.map(({ name, language }) => {
    const words = wordsOf(lastPart(name));
    const stated = (word = ''): string | undefined => namers.find(({ names }) => names(word))?.code;
    // A code that ends a name outweighs a guess, but one that begins it may be a word.
    const code = stated(words.at(-1)) ?? language ?? stated(words[0]);
    return { name, language: code && baseLanguage(code) };
  });

  const folders = foldersOf(named);
  const inFolder = (folder: string): NamedDocument[] => named.filter((_, k) => folders[k] === folder);
  const twoFolders = [...new Set(folders)];
  const byFolder =
    twoFolders.length === 2 &&
    !twoFolders.includes('') &&
    twoFolders.every((folder) => {
      const common = commonLanguage(inFolder(folder));
      return (
        inFolder(folder).filter(({ language }) => language && language !== common).length * 3 <
        inFolder(folder).length
      );
    });
  const groupOf = byFolder ? folders : named.map(({ language }) => language);
  const groups = byFolder ? twoFolders : byFrequency(groupOf).slice(0, 2);
  const languageOf = (group: string | undefined): string | undefined =>
    byFolder ? commonLanguage(inFolder(group!)) : group;
  let [first, second] = [groups[0], groups[1]];
  if (languageOf(first) === baseLanguage(usual.to) || languageOf(second) === baseLanguage(usual.from))
    [first, second] = [second, first];
  const orUsual = (code: string | undefined, own: string): string =>
    !code || code === baseLanguage(own) ? own : code;
  return {
    languages: { from: orUsual(languageOf(first), usual.from), to: orUsual(languageOf(second), usual.to) },
    sides: groupOf.map((group) => (group === first ? 'source' : group === second ? 'target' : null)),
  };
}

/** Each document's first folder below those that all share, or nothing if it lies in them. */
function foldersOf(documents: readonly NamedDocument[]): string[] {
  const paths = documents.map(({ name }) => name.split('/').slice(0, -1));
  let shared = 0;
  while (paths[0]?.[shared] !== undefined && paths.every((path) => path[shared] === paths[0]![shared]))
    shared++;
  return paths.map((path) => path[shared] ?? '');
}

/** A title for each document: its name, or where that is only a number or a code, its first line that others do not share. */
export function titlesOf(documents: readonly { name: string; text: string }[], language: string): string[] {
  const names = namer(language);
  const openings = documents.map(({ text }) =>
    text
      .slice(0, 1000)
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)
      .slice(0, 3),
  );
  const uses = Map.groupBy(openings.flat(), (line) => line);
  return documents.map(({ name }, k) => {
    const stem = stemOf(lastPart(name));
    const title =
      stem.replace(/[\s._-]+(\p{L}+)$/u, (whole, word: string) => (names(word.toLowerCase()) ? '' : whole)) ||
      stem;
    const isCode = /^[\da-f_-]*\d[\da-f_-]*$/i.test(title);
    const line = openings[k]!.find((own) => uses.get(own)!.length === 1);
    return isCode && line && line.length <= LONGEST_TITLE ? line : title.trim() || name;
  });
}
