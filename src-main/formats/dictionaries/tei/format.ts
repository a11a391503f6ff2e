/** TEI Lex-0, and the looser TEI dictionaries such as FreeDict's, bound to the model. */
import type { XmlDocument, XmlRecord } from '../../bytes/xml-records.ts';
import { remove, setAttribute } from '../../bytes/xml-tree.ts';
import { idsInRecords } from '../ids.ts';
import type { Binding, Context, Place, XmlFormat } from '../xml/binding.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { ownSpelling } from '../xml/part-of-speech-field.ts';
import { attribute, child, children, textOf, type Element } from '../xml/records.ts';
import { languageTag } from '../xml/tidy.ts';
import {
  ENTRIES,
  isTranslation,
  languageOfCitation,
  ownLanguage,
  sensesOf,
  subentriesOf,
  type TeiContext,
} from './elements.ts';
import { entryField, headwordOf, newEntry, spellingsOf, type Nested } from './entry.ts';

export const TEI: XmlFormat = {
  id: 'tei',
  vocabulary: {
    format: 'TEI',
    roots: ['TEI', 'TEI.2', 'teiCorpus'],
    records: ENTRIES,
    headers: ['teiHeader'],
  },
  isOneWay: true,
  nestsEntries: true,
  survey(document) {
    const header = readHeader(document.headers[0]);
    const languages = new LanguageSurvey();
    for (const record of document.records)
      surveyEntry(document.treeOf(record), languageAround(record, header), header, languages);
    return { languages, bind: (context) => bind(context, header) };
  },
};

interface Header {
  readonly title: string;
  readonly source: string;
  readonly target: string;
}

function languageAround({ around }: XmlRecord, header: Header): string {
  return header.source || (around.map(ownLanguage).findLast(Boolean) ?? '');
}

function readHeader(header: Element | undefined): Header {
  const languages = children(child(header, 'profileDesc', 'langUsage'), 'language');
  const inRole = (role: string): string =>
    attribute(
      languages.find((language) => attribute(language, 'role') === role),
      'ident',
    );
  return {
    title: textOf(child(header, 'fileDesc', 'titleStmt', 'title')),
    source: inRole('sourceLanguage'),
    target: inRole('targetLanguage'),
  };
}

function languageOfEntry(entry: Element, outer: string): string {
  return (
    ownLanguage(entry) ||
    ownLanguage(child(entry, 'form')) ||
    ownLanguage(child(entry, 'form', 'orth')) ||
    outer
  );
}

function surveyEntry(entry: Element, outer: string, header: Header, survey: LanguageSurvey): void {
  const language = languageOfEntry(entry, outer);
  const parts = [entry, ...sensesOf(entry)].flatMap((holder) => children(holder));
  const translations = parts.filter(isTranslation).map(languageOfCitation);
  const named = [
    ...translations,
    ...parts.filter(({ name }) => name === 'def').map(ownLanguage),
    header.target,
  ].filter(Boolean);
  survey.add(language, named.length > 0 ? named : translations);
  for (const subentry of subentriesOf(entry)) surveyEntry(subentry, language, header, survey);
}

/** No word has more homographs than this, so a larger `n` means that the entries are only counted. */
const MOST_HOMOGRAPHS = 30;

function dialectOf({ text, outside }: XmlDocument): TeiContext['dialect'] {
  if (outside[0]!.name === 'TEI.2') return 'p4';
  return attribute(outside[0], 'type') === 'lex-0' || text.includes('translationEquivalent') ? 'lex-0' : 'p5';
}

function bind(outer: Context, header: Header): Binding {
  const { document } = outer;
  const terms = (): Iterable<string> =>
    document.text
      .matchAll(/<(?:\w+:)?(?:pos\b|gram [^>]*type=["']pos["'])[^>]*>([^<]+)/g)
      .map(([, term]) => term!.trim());
  const spell = ownSpelling(terms);
  const numbers = document.text.matchAll(/<(?:\w+:)?entry\s[^>]*\bn=["'](\d+)/g);
  const context: TeiContext = {
    ...outer,
    dialect: dialectOf(document),
    numbersHomographs: numbers.every(([, number]) => Number(number) <= MOST_HOMOGRAPHS),
    spell: (part) => spell(part) ?? part,
  };

  // A tree is sorted out once, before any edit moves its entries.
  const sorted = new WeakMap<Element, Nested[]>();
  const articlesIn = (record: XmlRecord, omissions?: Context['omissions']): Nested[] => {
    const tree = document.treeOf(record);
    if (!sorted.has(tree))
      sorted.set(
        tree,
        findArticles(tree, languageAround(record, header), undefined, undefined, { ...outer, omissions }),
      );
    return sorted.get(tree)!;
  };
  const removed = new Set<Nested>();
  const places = document.records.flatMap((record) =>
    articlesIn(record, outer.omissions).map((_, index): Place => ({
      records: [record],
      view: () => entryField(articlesIn(record)[index]!, context),
      remove() {
        const all = articlesIn(record);
        removed.add(all[index]!);
        removeArticle(
          all[index]!,
          all.filter((other) => !removed.has(other)),
        );
        record.isRemoved =
          all.every((each) => removed.has(each)) && subentriesOf(document.treeOf(record)).length === 0;
      },
    })),
  );
  const last = document.records.at(-1);
  const body = document.outside.findLast(({ name }) => name === 'body') ?? document.outside[0]!;
  return {
    title: header.title,
    places,
    add(article) {
      const entry = newEntry(article, undefined, context);
      if (last) document.addAfter(last, entry);
      else document.addInside(body, entry);
    },
    finish(omitted) {
      const gone = new Set([
        ...omitted,
        ...idsInRecords(document.records.filter(({ isRemoved }) => isRemoved)),
      ]);
      if (gone.size > 0) for (const record of document.records) unlink(document.treeOf(record), gone);
    },
  };
}

/**
 * The articles in an entry. A nested entry with a headword of its own is a subentry of `host`. A homonym is an article,
 * and an entry that only holds homonyms or a family of words is none.
 */
function findArticles(
  entry: Element,
  around: string,
  outer: Nested | undefined,
  host: Nested | undefined,
  context: Pick<Context, 'direction'> & Partial<Pick<Context, 'omissions'>>,
): Nested[] {
  const language = languageOfEntry(entry, around);
  const nested: Nested = { entry, outer, subentries: [] };
  const hasOwn = spellingsOf(nested).length > 0;
  const inner = subentriesOf(entry);
  const descend = (holder: Nested | undefined): Nested[] =>
    inner.flatMap((each) => findArticles(each, language, hasOwn ? nested : outer, holder, context));
  const headword = headwordOf(nested);
  const repeats = (each: Element): boolean =>
    headwordOf({ entry: each, outer: hasOwn ? nested : outer, subentries: [] }) === headword;
  const hasMeaning = children(entry, 'sense', 'def', 'cit', 'trans').length > 0;

  if (!context.direction.isSource(language))
    context.omissions?.add('entriesInOtherLanguages', languageTag(language));
  else if (!hasMeaning && inner.some((each) => !headword || (repeats(each) && !isRelated(each))))
    context.omissions?.add('groups');
  else if (!headword) context.omissions?.add('noHeadword');
  else if (host && hasOwn && (isRelated(entry) || headword !== headwordOf(host))) {
    host.subentries.push(nested);
    return descend(host);
  } else return [nested, ...descend(nested)];
  return descend(host);
}

function isRelated(entry: Element): boolean {
  return entry.name === 're' || /related|idiom|deriv/.test(attribute(entry, 'type'));
}

/** An entry that holds other articles keeps its forms for them. */
function removeArticle({ entry, subentries }: Nested, others: readonly Nested[]): void {
  const holds = (inner: Element | undefined, outer: Element): boolean =>
    !!inner && (inner === outer || holds(inner.parent, outer));
  const isShared = (part: Element): boolean => others.some((other) => holds(other.entry, part));
  const parts = [
    ...children(entry, 'sense', 'def', 'cit', 'trans', 'eg'),
    ...subentries.map((each) => each.entry),
  ];
  for (const part of [...parts, entry]) if (!isShared(part)) remove(part);
}

/** Takes out the pointers to elements that are gone. A reference keeps its words, and one that has none is removed. */
function unlink(part: Element, gone: ReadonlySet<string>): void {
  for (const inner of children(part)) unlink(inner, gone);
  const targets = attribute(part, 'target').split(' ');
  const left = targets.filter((target) => !gone.has(target.replace(/^#/, '')));
  if (left.length === targets.length) return;
  if (left.length > 0 || textOf(part)) setAttribute(part, 'target', left.join(' ') || undefined);
  else
    remove(
      part.parent?.name === 'xr' && children(part.parent, 'ref', 'ptr').length === 1 ? part.parent : part,
    );
}
