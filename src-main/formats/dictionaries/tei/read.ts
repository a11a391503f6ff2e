import type { Article } from '../../../engines/dictionary/model.ts';
import { fromXmlName } from '../ids.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { finishReading, readEitherWay, withOnePartOfSpeech, type ReadContext } from '../xml/read-context.ts';
import { attribute, child, children, textOf, titleOr, walkRecords, type Element } from '../xml/records.ts';
import { isBlankSense, languageTag } from '../xml/tidy.ts';
import {
  ENTRIES,
  idOf,
  isTranslation,
  languageOfCitation,
  ownLanguage,
  sensesOf,
  subentriesOf,
  TYPOGRAPHY,
  runningText,
} from './elements.ts';
import { MARKS, readGrammarAndUsage } from './grammar-and-usage.ts';
import { IN_SENSE, readMeaning, readNotes, readSenses } from './read-sense.ts';

const TEI = { format: 'TEI', roots: ['TEI', 'TEI.2', 'teiCorpus'], records: ['teiHeader', ...ENTRIES] };

const IN_ENTRY = new Set([...IN_SENSE, 'form']);
const IN_FORM = new Set([...TYPOGRAPHY, ...MARKS, 'form', 'orth', 'pron', 'note', 'gloss']);
const NOT_HEADWORDS = /^(infl|paradigm|colloc)/;

interface Header {
  readonly title: string;
  readonly source: string;
  readonly target: string;
}

/** Reads TEI Lex-0, and the looser TEI dictionaries such as FreeDict's. A nested entry is an entry of its own. */
export function parseTei(file: string, text: string, options: ReadOptions): ReadDictionary {
  const survey = new LanguageSurvey();
  walkEntries(file, text, (entry, language, header) => surveyEntry(entry, language, header, survey));
  return readEitherWay(file, survey, options, (context) => readEntries(file, text, context));
}

function readEntries(file: string, text: string, context: ReadContext): ReadDictionary {
  const articles: Article[] = [];
  const { title } = walkEntries(file, text, (entry, language) => {
    for (const article of readEntry(entry, language, undefined, context)) articles.push(article);
  });
  return finishReading(titleOr(file, title), articles, context);
}

/** Visits the outermost entries, each with the language that its surroundings give it. */
function walkEntries(
  file: string,
  text: string,
  visit: (entry: Element, language: string, header: Header) => void,
): Header {
  let header: Header | undefined;
  const blank = { title: '', source: '', target: '' };
  walkRecords(file, text, TEI, (record, around) => {
    if (record.name === 'teiHeader') header ??= readHeader(record);
    else visit(record, header?.source || (around.map(ownLanguage).findLast(Boolean) ?? ''), header ?? blank);
  });
  return header ?? blank;
}

function readHeader(header: Element): Header {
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

function readEntry(
  entry: Element,
  outer: string,
  parent: Article | undefined,
  context: ReadContext,
): Article[] {
  const { direction, omissions } = context;
  const language = languageOfEntry(entry, outer);
  const subentries = subentriesOf(entry);
  const article = direction.isSource(language) ? readArticle(entry, parent, context) : undefined;
  const nested = subentries.flatMap((subentry) => readEntry(subentry, language, article, context));

  if (!article) omissions.add('entriesInOtherLanguages', languageTag(language));
  else if (isGroup(article, nested)) omissions.add('groups');
  else if (!article.headword) omissions.add('noHeadword');
  else return [article, ...nested];
  return nested;
}

/** Whether an entry is only a container for homonyms that repeat its headword, or for a family of words. */
function isGroup({ headword, senses }: Article, nested: readonly Article[]): boolean {
  return senses.length === 0 && nested.some((article) => !headword || article.headword === headword);
}

function readArticle(entry: Element, parent: Article | undefined, context: ReadContext): Article {
  context.omissions.addUnknown(entry, IN_ENTRY);
  const forms = lemmaForms(entry, context);
  const stem = parent?.headword ?? '';
  const [own, ...variants] = forms
    .flatMap((form) => (children(form, 'orth', 'pron', 'form').length > 0 ? children(form, 'orth') : [form]))
    .map((spelling) => runningText(spelling, stem))
    .map((spelling) => (stem ? spelling.replace(/~|^_/g, () => stem) : spelling))
    .filter(Boolean);
  const inherited = own ? undefined : parent;
  const headword = own ?? stem;

  const marks = readGrammarAndUsage([entry, ...forms.slice(0, 1)]);
  const sounds = forms.flatMap((form) => children(form, 'pron')).map(textOf);
  const loose = readMeaning(entry, headword, context);
  return withOnePartOfSpeech({
    id: fromXmlName(idOf(entry)),
    headword,
    variants: inherited?.variants ?? variants,
    pronunciation: [...new Set(sounds)].filter(Boolean).join(', ') || inherited?.pronunciation,
    partOfSpeech: marks.partOfSpeech || inherited?.partOfSpeech,
    labels: [...(inherited?.labels ?? []), ...marks.labels],
    notes: [...(inherited?.notes ?? []), ...[entry, ...forms].flatMap(readNotes)],
    senses: [...(isBlankSense(loose) ? [] : [loose]), ...readSenses(entry, headword, context)],
  });
}

/** The forms that give the headword and its variants, the lemma first. */
function lemmaForms(parent: Element, context: ReadContext): Element[] {
  const isLemma = (form: Element): number => Number(attribute(form, 'type') === 'lemma');
  return children(parent, 'form')
    .sort((a, b) => isLemma(b) - isLemma(a))
    .flatMap((form) => {
      const type = attribute(form, 'type');
      if (NOT_HEADWORDS.test(type)) {
        context.omissions.add('details', `${type} form`);
        return [];
      }
      context.omissions.addUnknown(form, IN_FORM);
      return [form, ...lemmaForms(form, context)];
    });
}
