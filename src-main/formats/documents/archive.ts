import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { walkXml, type Attributes } from '../bytes/xml.ts';
import { unzipFiles, zipPaths } from '../bytes/zip.ts';

/** A document that is a zip archive. Only the parts that are asked for are unpacked, so pictures cost nothing. */
export class Archive {
  readonly file: InputFile;
  readonly paths: readonly string[];
  readonly #known: ReadonlySet<string>;

  constructor(file: InputFile) {
    this.file = file;
    this.#known = zipPaths(file);
    this.paths = [...this.#known];
  }

  has(path: string): boolean {
    return this.#known.has(path);
  }

  /** The parts in the order of `paths`, each named as messages should call it. */
  members(paths: readonly string[]): InputFile[] {
    const wanted = new Set(paths);
    const found = new Map(unzipFiles(this.file, (path) => wanted.has(path)).map((part) => [part.name, part]));
    return paths.map((path) => {
      const part = found.get(path);
      if (!part) throw new Problem('document.missingPart', { file: this.file.name, part: path });
      return { name: `${this.file.name}/${path}`, bytes: part.bytes };
    });
  }

  xml(path: string): [name: string, text: string] {
    const part = this.members([path])[0]!;
    return [part.name, decodeText(part)];
  }

  /** The body of an OpenDocument file. */
  openDocument(): [name: string, text: string] {
    const manifest = 'META-INF/manifest.xml';
    if (this.has(manifest) && this.elements(manifest).has('encryption-data'))
      throw new Problem('file.notText', { file: this.file.name, kind: 'locked' });
    return this.xml('content.xml');
  }

  /** The attributes of a part's elements, by the elements' names. */
  elements(path: string): Map<string, Attributes[]> {
    const found = new Map<string, Attributes[]>();
    walkXml(...this.xml(path), {
      open: (name, attributes) => void (found.get(name)?.push(attributes) ?? found.set(name, [attributes])),
      text() {},
      close() {},
    });
    return found;
  }
}
