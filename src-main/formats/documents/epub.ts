import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import type { Archive } from './archive.ts';
import { addHtml } from './html.ts';
import { attribute } from './xml-prose.ts';
import { Prose } from './prose.ts';

/** The chapters of a book in reading order, without its cover and its table of contents. */
export function readEpub(archive: Archive): Prose {
  const file = archive.file.name;
  const root = archive.elements('META-INF/container.xml').get('rootfile')?.[0]?.['full-path'];
  if (!root) throw new Problem('document.missingPart', { file, part: 'content.opf' });
  const book = archive.elements(root);
  // Books made on Windows and macOS spell a path with other capitals or accents than the archive does.
  const spellings = new Map(archive.paths.map((path) => [path.normalize().toLowerCase(), path]));
  const locate = (href = '', folder = posix.dirname(root)): string => {
    const path = posix.join(folder, unescape(href.split('#')[0]!));
    return archive.has(path) ? path : (spellings.get(path.normalize().toLowerCase()) ?? path);
  };

  const items = new Map(book.get('item')?.map((item) => [item.id, item]));
  const spine = (book.get('itemref') ?? []).flatMap(({ idref, linear }) => {
    const item = items.get(idref);
    const isText =
      item && /html|xml$/.test(item['media-type'] ?? 'html') && !/svg/.test(item['media-type'] ?? '');
    return isText && !/\bnav\b/.test(item.properties ?? '') ? { path: locate(item.href), linear } : [];
  });
  const chapters = new Map(spine.map(({ path, linear }) => [path, linear !== 'no']));

  const encryption = 'META-INF/encryption.xml';
  const encrypted = (archive.has(encryption) && archive.elements(encryption).get('CipherReference')) || [];
  // Books that are free to read encrypt their fonts too.
  if (encrypted.some((reference) => chapters.has(locate(attribute(reference, 'URI'), '.'))))
    throw new Problem('document.protectedBook', { file });

  const prose = new Prose();
  const sheets = new Map<string, string>();
  const sheet = (path: string): string => {
    if (!sheets.has(path))
      sheets.set(path, archive.has(path) ? new TextDecoder().decode(archive.members([path])[0]!.bytes) : '');
    return sheets.get(path)!;
  };
  const paths = [...chapters.keys()];
  if (items.values().some((item) => /\bnav\b/.test(item.properties ?? ''))) prose.leftOut.add('contents');
  const isLinear = [...chapters.values()];
  for (const [index, part] of archive.members(paths).entries()) {
    if (part.bytes.length === 0) continue;
    if (!isLinear[index]) prose.beginAside();
    addHtml(part.name, decodeText(part), prose, 'book', (href) =>
      sheet(locate(href, posix.dirname(paths[index]!))),
    );
    if (!isLinear[index]) prose.endAside();
  }
  return prose;
}
