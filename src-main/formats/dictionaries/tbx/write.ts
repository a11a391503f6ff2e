import { plainSense } from '../../../engines/dictionary/articles.ts';
import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import { assignIds, toXmlName, type ArticleIds } from '../ids.ts';
import type { WriteOptions } from '../model.ts';
import { leaf, tag, xmlDocument, type Content, type Tag } from '../xml/markup.ts';
import { tidyDictionary } from '../xml/tidy.ts';
import { disuseOf, headNote, STATUSES, type Heading } from './notes.ts';

const BASIC_PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb'];

/** TBX-Basic of ISO 30042:2019, with a concept for each sense. */
export function writeTbx(dictionary: Dictionary, { version }: WriteOptions): string {
  const { title, articles, ...languages } = tidyDictionary(dictionary);
  const ids = assignIds(articles);
  const description = tag(
    'fileDesc',
    {},
    title && tag('titleStmt', {}, leaf('title', {}, title)),
    tag('sourceDesc', {}, leaf('p', {}, `Slovnik ${version}`)),
  );
  const body = articles.values().map((article, index) => concepts(article, ids[index]!, languages));
  return xmlDocument(
    tag(
      'tbx',
      { type: 'TBX-Basic', style: 'dca', 'xml:lang': languages.from, xmlns: 'urn:iso:std:iso:30042:ed-2' },
      tag('tbxHeader', {}, description),
      // A body must hold a concept, but may itself be absent.
      tag('text', {}, articles.length > 0 && tag('body', {}, body)),
    ),
  );
}

/** The entry's id is on the headword of its first concept, and the headwords of the others refer to it. */
function concepts(article: Article, ids: ArticleIds, languages: Languages): Content {
  const entry = toXmlName(ids.entry);
  if (article.senses.length === 0) return concept(entry, article, plainSense([]), {}, languages);
  return article.senses.map((sense, index) => {
    const link = index === 0 ? { id: entry } : { sameAs: entry };
    return concept(toXmlName(ids.senses[index]!), article, sense, link, languages);
  });
}

interface Link {
  readonly id?: string;
  readonly sameAs?: string;
}

function concept(id: string, article: Article, sense: Sense, link: Link, languages: Languages): Tag {
  const subject = STATUSES.includes(sense.labels[0] ?? '') ? undefined : sense.labels[0];
  const variants = article.variants?.map((variant) =>
    tag(
      'termSec',
      {},
      leaf('term', {}, variant),
      termNote('termType', 'variant'),
      status(disuseOf(article.labels)),
    ),
  );
  const translations = sense.translations.map(({ text, labels = [] }) =>
    tag('termSec', {}, leaf('term', {}, text), status(statusOf(labels)), labelNotes(labels)),
  );
  return tag(
    'conceptEntry',
    { id },
    subject && leaf('descrip', { type: 'subjectField' }, subject),
    sense.definition && leaf('descrip', { type: 'definition' }, sense.definition),
    notes('Label', sense.labels.slice(subject ? 1 : 0)),

    notes('Note', sense.notes),
    tag(
      'langSec',
      { 'xml:lang': languages.from },
      notes('Synset', [sense.synset]),
      headword(article, sense, link, languages.to),
      variants,
    ),
    translations.length > 0 && tag('langSec', { 'xml:lang': languages.to }, translations),
  );
}

function headword(article: Article, sense: Sense, { id, sameAs }: Link, to: string): Tag {
  const { partOfSpeech, labels } = article;
  const isBasic = BASIC_PARTS_OF_SPEECH.includes(partOfSpeech ?? '');
  return tag(
    'termSec',
    { id },
    leaf('term', {}, article.headword),
    partOfSpeech && termNote('partOfSpeech', isBasic ? partOfSpeech : 'other'),
    status(statusOf(labels)),
    sense.examples.map(({ source, target }) =>
      tag(
        'descripGrp',
        {},
        leaf('descrip', { type: 'context' }, source),
        target && leaf('note', { 'xml:lang': to }, target),
      ),
    ),
    !isBasic && notes('Part of speech', [partOfSpeech]),
    notes('Pronunciation', [article.pronunciation]),
    labelNotes(labels),
    notes('Note', article.notes),
    sameAs && leaf('ref', { type: 'crossReference', target: sameAs }, article.headword),
  );
}

function statusOf(labels: readonly string[]): string | undefined {
  return STATUSES.find((name) => labels.includes(name));
}

function status(name: string | undefined): Content {
  return name && termNote('administrativeStatus', `${name}Term-admn-sts`);
}

/** A status that is not the first label is repeated among the notes, which keep the order. */
function labelNotes(labels: readonly string[]): Content {
  return notes('Label', labels.slice(labels[0] === statusOf(labels) ? 1 : 0));
}

function notes(heading: Heading, texts: readonly (string | undefined)[]): Content {
  return texts.map((text) => text && leaf('note', {}, headNote(heading, text)));
}

function termNote(type: string, value: string): Tag {
  return leaf('termNote', { type }, value);
}
