import type { Dictionary } from '../../../engines/dictionary/model.ts';
import type { WriteOptions } from '../model.ts';
import { leaf, ROOM, tag, xmlDocument } from '../xml/markup.ts';
import { writeKept } from '../xml/write-kept.ts';
import { TBX } from './format.ts';

/** A new file is TBX-Basic of ISO 30042:2019. */
export function writeTbx(dictionary: Dictionary, options: WriteOptions): string {
  return writeKept(TBX, dictionary, options, ({ title, from, articles }) => {
    const description = tag(
      'fileDesc',
      {},
      title && tag('titleStmt', {}, leaf('title', {}, title)),
      tag('sourceDesc', {}, leaf('p', {}, `Slovnik ${options.version}`)),
    );
    return xmlDocument(
      tag(
        'tbx',
        { type: 'TBX-Basic', style: 'dca', 'xml:lang': from, xmlns: 'urn:iso:std:iso:30042:ed-2' },
        tag('tbxHeader', {}, description),
        // A body must hold a concept, but may itself be absent.
        tag('text', {}, articles.length > 0 && tag('body', {}, ROOM)),
      ),
    );
  });
}
