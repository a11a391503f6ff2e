import { t } from '../../../../src-messages/index.ts';
import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import { assignIds, toXmlName, type ArticleIds } from '../ids.ts';
import type { WriteOptions } from '../model.ts';
import { leaf, tag, xmlDocument, type Content, type Tag } from '../xml/markup.ts';
import { tidyDictionary } from '../xml/tidy.ts';

/** TEI Lex-0 0.9. */
export function writeTei(dictionary: Dictionary, { version }: WriteOptions): string {
  const { title, articles, ...languages } = tidyDictionary(dictionary);
  const ids = assignIds(articles);
  const entries = articles.values().map((article, index) => entry(article, ids[index]!, languages));
  return xmlDocument(
    tag(
      'TEI',
      { xmlns: 'http://www.tei-c.org/ns/1.0', type: 'lex-0' },
      header(title || t('printedDictionary.untitled'), version, languages),
      // A body cannot be empty.
      tag('text', {}, tag('body', {}, articles.length > 0 ? entries : tag('p'))),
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

function entry(article: Article, ids: ArticleIds, { from, to }: Languages): Tag {
  const { pronunciation, partOfSpeech, senses } = article;
  return tag(
    'entry',
    { 'xml:id': toXmlName(ids.entry), 'xml:lang': from, type: 'mainEntry' },
    tag(
      'form',
      { type: 'lemma' },
      leaf('orth', {}, article.headword),
      pronunciation && leaf('pron', {}, pronunciation),
      article.variants?.map((variant) => tag('form', { type: 'variant' }, leaf('orth', {}, variant))),
    ),
    partOfSpeech && tag('gramGrp', {}, leaf('gram', { type: 'pos' }, partOfSpeech)),
    article.labels.map(usage),
    article.notes.map((note) => leaf('note', {}, note)),
    senses.map((sense, index) =>
      tag(
        'sense',
        { 'xml:id': toXmlName(ids.senses[index]!), n: senses.length > 1 ? index + 1 : undefined },
        meaning(sense, to),
      ),
    ),
  );
}

function meaning(sense: Sense, to: string): Content {
  return [
    sense.labels.map(usage),
    sense.definition && leaf('def', {}, sense.definition),
    sense.translations.map(({ text, labels }) =>
      tag(
        'cit',
        { type: 'translationEquivalent', 'xml:lang': to },
        tag('form', {}, leaf('orth', {}, text)),
        labels?.map(usage),
      ),
    ),
    sense.examples.map(({ source, target }) =>
      tag(
        'cit',
        { type: 'example' },
        leaf('quote', {}, source),
        target && tag('cit', { type: 'translation', 'xml:lang': to }, leaf('quote', {}, target)),
      ),
    ),
    sense.notes.map((note) => leaf('note', {}, note)),
    sense.synset &&
      tag('xr', { type: 'related', subtype: 'synset' }, leaf('ref', { type: 'sense' }, sense.synset)),
  ];
}

function usage(label: string): Tag {
  return leaf(
    'usg',
    { type: label === 'deprecated' || label === 'superseded' ? 'normativity' : 'hint' },
    label,
  );
}
