/**
 * What writing a dictionary in a format will not carry, counted beforehand. `NOT_CARRIED` is the one statement of what
 * each format cannot hold, and a property test holds it to what the writers and readers do.
 */
import { withSubentries } from '../../engines/dictionary/texts.ts';
import type { Message } from '../../../src-messages/index.ts';
import { translationsOf } from '../../engines/dictionary/articles.ts';
import { isWithheld, published, senseCount } from '../../engines/dictionary/published.ts';
import type { Article, Dictionary, Sense } from '../../engines/dictionary/model.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import { lostHeader, skippedMessages } from './draft.ts';
import { countComments, countUnsortedParts } from './dsl/visible.ts';
import { baseName } from './file-set.ts';
import type { DictionaryFormat } from './formats.ts';
import { idsInRecords } from './ids.ts';
import { lostRelations, notCarriedByWordnet, partlyLostInWordnet } from './wn-lmf/not-carried.ts';
import { outgrownCodePage } from './kept-text.ts';

/** A dictionary format, an OmegaT glossary, or the bare pairs of a bitext. */
export type WrittenFormat = DictionaryFormat | 'omegat' | 'pairs';

type Counter = (article: Article) => number;

const inSenses =
  (count: (sense: Sense) => number): Counter =>
  ({ senses }) =>
    senses.reduce((sum, sense) => sum + count(sense), 0);
const inBoth =
  (count: (holder: Article | Sense) => number): Counter =>
  (article) =>
    count(article) + inSenses(count)(article);
const one = (value: unknown): number => (value ? 1 : 0);
const hasGrammar = ({ grammar = {} }: Pick<Sense, 'grammar'>): boolean => Object.keys(grammar).length > 0;

/** How many times an article has each field, not counting its subentries' own. */
const COUNTERS = {
  lexeme: ({ lexeme }) => one(lexeme),
  homograph: ({ homograph }) => one(homograph),
  variants: ({ variants = [] }) => variants.length,
  pronunciation: ({ pronunciation }) => one(pronunciation),
  partOfSpeech: inBoth(({ partOfSpeech }) => one(partOfSpeech)),
  grammar: inBoth((holder) => one(hasGrammar(holder))),
  translationGrammar: inSenses(
    ({ translations }) => translations.filter((each) => each.partOfSpeech || hasGrammar(each)).length,
  ),
  labels: inBoth(({ labels }) => labels.length),
  translationLabels: inSenses(({ translations }) => translations.flatMap(({ labels = [] }) => labels).length),
  notes: inBoth(({ notes }) => notes.length),
  definition: inSenses(({ definition }) => one(definition)),
  examples: inSenses(({ examples }) => examples.length),
  quotedFrom: inSenses(({ examples }) => examples.filter(({ quotedFrom }) => quotedFrom).length),
  references: inBoth(({ references = [] }) => references.length),
  subentries: ({ subentries = [] }) => subentries.length,
  synset: inSenses(({ synset }) => one(synset)),
  doNotPublish: inBoth(({ doNotPublish }) => one(doNotPublish)),
} satisfies Record<string, Counter>;

export type ArticleField = keyof typeof COUNTERS;

export const ARTICLE_FIELDS = Object.keys(COUNTERS) as ArticleField[];

const allBut = (...kept: ArticleField[]): ArticleField[] =>
  ARTICLE_FIELDS.filter((field) => !kept.includes(field));

const NOT_CARRIED: Readonly<Record<WrittenFormat, readonly ArticleField[]>> = {
  tsv: [],
  csv: [],
  xlsx: [],
  dsl: ['lexeme', 'synset'],
  stardict: ['lexeme', 'synset'],
  html: ['lexeme', 'synset'],
  docx: ['lexeme', 'synset'],
  toolbox: ['translationGrammar', 'translationLabels', 'synset'],
  lift: [],
  tei: [],
  tbx: [],
  'wn-lmf': notCarriedByWordnet([], false),
  omegat: allBut('lexeme', 'variants', 'definition', 'translationLabels', 'subentries'),
  pairs: allBut('lexeme', 'variants', 'subentries'),
};

/** The headword of a file that was read in reverse goes back as a gloss, which has none of these. */
const NOT_CARRIED_BY_A_GLOSS: readonly ArticleField[] = [
  'lexeme',
  'homograph',
  'pronunciation',
  'references',
  'synset',
  'translationGrammar',
  'translationLabels',
];

/** Whether a format is meant for readers, so that what is marked "do not publish" stays out of it. */
export function isForReaders(format: WrittenFormat): boolean {
  return ['dsl', 'stardict', 'html', 'docx', 'omegat', 'pairs'].includes(format);
}

/** Whether a field that is written in this format is there when the file is read. */
export function carries(format: WrittenFormat, field: ArticleField): boolean {
  return !NOT_CARRIED[format].includes(field);
}

/** How many times the articles and their subentries have a field. */
export function countField(articles: readonly Article[], field: ArticleField): number {
  return articles
    .flatMap(withSubentries<Article>)
    .reduce((sum, article) => sum + COUNTERS[field](article), 0);
}

/**
 * A message for each kind of thing that will be missing, each a noun phrase such as "3 pronunciations". `original` is
 * the file that the dictionary was imported from, in whatever format. Going back to that format loses nothing of it.
 */
export function lossesOf(
  format: WrittenFormat,
  { articles }: Pick<Dictionary, 'articles'>,
  original?: Pick<OriginalFile, 'format' | 'name' | 'records' | 'omitted' | 'companions' | 'isReversed'> & {
    readonly frame?: string;
  },
): Message[] {
  const written = isForReaders(format) ? published(articles) : articles;
  const fields = (
    original?.format === format && original.isReversed
      ? NOT_CARRIED_BY_A_GLOSS
      : format === 'wn-lmf'
        ? notCarriedByWordnet(articles, original?.format === format)
        : NOT_CARRIED[format]
  )
    .map((field) => ({ field, count: countField(written, field) }))
    .concat(format === 'wn-lmf' ? partlyLostInWordnet(written, original?.format === format) : [])
    .filter(({ count }) => count > 0)
    .map((values): Message => ({ id: 'loss.field', values }));
  if (
    format === 'wn-lmf' &&
    original?.format !== format &&
    written.some((each) => translationsOf(each).length > 0)
  )
    fields.unshift({ id: 'loss.headwords', values: { count: written.length } });
  // These formats write another file's fields as custom fields or notes.
  const lostFieldsOf = (some: readonly Article[]): Message[] =>
    ['lift', 'tei', 'tbx'].includes(format) ? [] : otherFieldsOf(some);
  const withheld = isForReaders(format) ? withheldOf(articles, written) : [];
  const untranslated = format === 'pairs' || format === 'omegat' ? untranslatedOf(written) : [];
  if (original?.format === format) {
    const kept = new Set(original.records.flatMap(({ ids }) => ids));
    const added = written.filter(({ id = '' }) => !kept.has(id));
    return [
      ...withheld,
      ...fields,
      ...lostFieldsOf(added),
      ...(format === 'wn-lmf' ? lostRelations(written, original.records) : []),
      ...(format === 'tei' || format === 'tbx' ? lostLinks(written, original) : []),
      ...codePageOf(format, written, original.frame),
    ];
  }
  return [
    ...withheld,
    ...fields,
    ...lostFieldsOf(written),
    ...untranslated,
    ...(original ? lossesOfFile(original) : []),
  ];
}

/** How many links of an imported TEI or TBX file lead to entries that are left out or deleted, and so are taken out. */
function lostLinks(
  articles: readonly Article[],
  { records, omitted = [] }: Pick<OriginalFile, 'records' | 'omitted'>,
): Message[] {
  const written = new Set(articles.map(({ id }) => id));
  const { staying = [], deleted = [] } = Object.groupBy(records, ({ ids }) =>
    ids.length === 0 || ids.some((id) => written.has(id)) ? 'staying' : 'deleted',
  );
  const gone = new Set(idsInRecords([...omitted, ...deleted]));
  if (gone.size === 0) return [];
  const targets = staying.flatMap(({ text }) =>
    Array.from(text.matchAll(/\starget\s*=\s*(["'])(.*?)\1/g), ([, , list]) => list!.split(' ')).flat(),
  );
  return skippedMessages({
    'loss.links': targets.filter((target) => gone.has(target.replace(/^#/, ''))).length,
  });
}

/** How many entries and senses are kept from readers. */
export function withheldOf(all: readonly Article[], written: readonly Article[] = published(all)): Message[] {
  const shown = all.filter((article) => !isWithheld(article));
  const subentries = countField(shown, 'subentries') - countField(written, 'subentries');
  return skippedMessages({
    'loss.unpublishedEntries': all.length - written.length + subentries,
    'loss.unpublishedSenses': senseCount(shown) - senseCount(written),
  });
}

/** How many entries give no pair of a word and its translation. */
export function untranslatedOf(articles: readonly Article[]): Message[] {
  const hasNone = (article: Article): boolean =>
    withSubentries(article).every((entry) => translationsOf(entry).length === 0);
  return skippedMessages({ 'loss.untranslatedEntries': articles.filter(hasNone).length });
}

function codePageOf(
  format: WrittenFormat,
  articles: readonly Article[],
  frame: string | undefined,
): Message[] {
  if (!frame || (format !== 'dsl' && format !== 'toolbox')) return [];
  // DSL has a tag for stress.
  const text = (): string => JSON.stringify(articles).replaceAll('\u0301', format === 'dsl' ? '' : '$&');
  const encoding = outgrownCodePage({ frame }, text);
  return encoding ? [{ id: 'loss.codePage', values: { encoding } }] : [];
}

/** The commonest of a file's own fields are named, and the rest only counted. */
const NAMED_FIELDS = 6;

function otherFieldsOf(articles: readonly Article[]): Message[] {
  const names = articles
    .flatMap(withSubentries<Article>)
    .flatMap((article) => [article, ...article.senses])
    .flatMap(({ otherFields = [] }) => otherFields)
    .map(({ name, language }) => (language ? `${name} (${language})` : name));
  if (names.length === 0) return [];
  const kinds = [...Map.groupBy(names, (name) => name)].sort((a, b) => b[1].length - a[1].length);
  const listed = kinds.slice(0, NAMED_FIELDS).map(([name, all]) => `${name}: ${all.length}`);
  if (kinds.length > NAMED_FIELDS) listed.push('…');
  return [{ id: 'loss.otherFields', values: { count: names.length, names: listed.join(', ') } }];
}

/** What an imported file holds besides its entries, and so loses unless it is written back. */
export function lossesOfFile(
  original: Pick<OriginalFile, 'format' | 'name' | 'records' | 'companions'>,
): Message[] {
  const { format, records, companions } = original;
  const file = baseName(original.name);
  const inRecords = (count: (text: string) => number): number =>
    records.reduce((sum, { text }) => sum + count(text), 0);
  const comments =
    format === 'toolbox'
      ? 0
      : inRecords(format === 'dsl' ? countComments : (text) => text.split('<!--').length - 1);
  return [
    ...skippedMessages({
      'loss.hiddenRecords': records.filter(({ ids, isSupporting }) => ids.length === 0 && !isSupporting)
        .length,
      'loss.unsortedParts': format === 'dsl' ? inRecords(countUnsortedParts) : 0,
      'loss.companions': companions.length,
    }),
    ...(comments > 0 ? [{ id: 'loss.comments', values: { count: comments, file } } as const] : []),
    lostHeader(original.name),
  ];
}
