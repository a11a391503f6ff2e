import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  compileRules,
  forKind,
  type Library,
  type PronouncingDictionaries,
  type RuleSet,
} from '../engines/transcription/index.ts';
import { cmudict } from './cmudict.ts';
import { includableFiles } from './packs.ts';

const BUILT_IN: PronouncingDictionaries = new Map([['cmudict', cmudict]]);

/** Threads are not told the installation's folder, so this finds it as `hosts/installation.ts` does. */
const RESOURCES = join(
  join(import.meta.dirname, '..', '..').replace(/app\.asar$/, 'app.asar.unpacked'),
  'resources',
);

export interface LoadOptions {
  /** Whether names are read as those of places. Default: as people's. */
  readonly places?: boolean;
  /** Where the text was read from, and how to read the files beside it. Without it, only built-in files can be included. */
  readonly file?: { readonly path: string; readonly decode: (path: string, bytes: Buffer) => string };
}

/** The names of the built-in files that an `include` line can give. */
export function includableNames(): string[] {
  return [...includableFiles(RESOURCES).keys()].sort();
}

/** A path without its links, if a file is there. */
function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** A built-in file wins over one of the same name beside the includer, which can be given as `./fr`. */
function libraryFor(file: LoadOptions['file']): Library {
  return {
    main: file && realFile(file.path),
    names: includableNames,
    find(name, includer) {
      const builtIn = includableFiles(RESOURCES).get(name);
      if (builtIn) return { id: realpathSync(builtIn), text: readFileSync(builtIn, 'utf8') };
      if (!file) return undefined;
      const path = resolve(dirname(includer ?? file.path), name);
      const id = realFile(path) ?? realFile(`${path}.rules`);
      return id === undefined ? undefined : { id, text: file.decode(id, readFileSync(id)) };
    },
  };
}

/** Compiles a rule file, which may include others and ask for any of the built-in pronouncing dictionaries. */
export function loadRules(source: string, { places, file }: LoadOptions = {}): RuleSet {
  return forKind(compileRules(source, BUILT_IN, libraryFor(file)), places ? 'places' : 'people');
}
