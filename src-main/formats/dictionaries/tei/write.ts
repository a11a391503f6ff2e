import { t } from '../../../../src-messages/index.ts';
import type { Dictionary } from '../../../engines/dictionary/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import type { WriteOptions } from '../model.ts';
import { leaf, ROOM, tag, xmlDocument, type Tag } from '../xml/markup.ts';
import { writeKept } from '../xml/write-kept.ts';
import { TEI } from './format.ts';

/** A new file is TEI Lex-0 0.9. */
export function writeTei(dictionary: Dictionary, options: WriteOptions): string {
  return writeKept(TEI, dictionary, options, ({ title, articles, ...languages }) =>
    xmlDocument(
      tag(
        'TEI',
        { xmlns: 'http://www.tei-c.org/ns/1.0', type: 'lex-0' },
        header(title || t('printedDictionary.untitled'), options.version, languages),
        // A body cannot be empty.
        tag('text', {}, tag('body', {}, articles.length > 0 ? ROOM : tag('p'))),
      ),
    ),
  );
}

/** The schema requires a publisher and terms of use. They are left blank for the editor to fill in. */
function header(title: string, version: string, { from, to }: Languages): Tag {
  const publication = [tag('publisher'), tag('availability', { status: 'unknown' }, tag('p'))];
  const languages = [
    tag('language', { ident: from, role: 'sourceLanguage' }),
    tag('language', { ident: to, role: 'targetLanguage' }),
  ];
  return tag(
    'teiHeader',
    {},
    tag(
      'fileDesc',
      {},
      tag('titleStmt', {}, leaf('title', {}, title)),
      tag('publicationStmt', {}, publication),
    ),
    tag('encodingDesc', {}, leaf('p', {}, `Slovnik ${version}`)),
    tag('profileDesc', {}, tag('langUsage', {}, languages)),
  );
}
