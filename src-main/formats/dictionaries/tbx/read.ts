import type { Article, Sense } from '../../../engines/dictionary/model.ts';
import { fromXmlName } from '../ids.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import { LanguageSurvey } from '../xml/language-survey.ts';
import { Omissions } from '../xml/omissions.ts';
import { finishReading, type ReadContext } from '../xml/read-context.ts';
import { attribute, child, children, textOf, titleOr, walkRecords, type Element } from '../xml/records.ts';
import { isBlankSense, languageTag, tidyArticle } from '../xml/tidy.ts';
import {
  LANGUAGE_SECTIONS,
  readDataCategories,
  TERM_SECTIONS,
  type DataCategories,
} from './data-categories.ts';
import { disuseOf } from './notes.ts';

const HEADERS = ['tbxHeader', 'martifHeader'];
const TBX = {
  format: 'TBX',
  roots: ['tbx', 'martif', 'TBX'],
  records: [...HEADERS, 'conceptEntry', 'termEntry'],
};

/** The entries so far, by the id of their headword, and the list of their senses that a later concept may join. */
type OpenEntries = Map<string, { readonly headword: string; readonly senses: Sense[] }>;

/** Reads TBX of 2008 (`martif`) and of 2019 (`tbx`), in any dialect and either style. A concept is a sense. */
export function parseTbx(file: string, text: string, options: ReadOptions): ReadDictionary {
  const survey = new LanguageSurvey();
  walkRecords(file, text, TBX, (concept) => {
    const codes = children(concept, ...LANGUAGE_SECTIONS).map(languageOf);
    const others = (code: string): string[] => codes.toSpliced(codes.indexOf(code), 1);
    for (const code of new Set(codes)) survey.add(code, others(code));
  });

  const context = { direction: survey.choose(file, options), omissions: new Omissions() };
  const articles: Article[] = [];
  const open: OpenEntries = new Map();
  let title = '';
  walkRecords(file, text, TBX, (record) => {
    if (HEADERS.includes(record.name)) title = textOf(child(record, 'fileDesc', 'titleStmt', 'title'));
    else for (const article of readConcept(record, open, context)) articles.push(article);
  });
  return finishReading(titleOr(file, title), articles, context);
}

function languageOf(section: Element): string {
  return attribute(section, 'xml:lang') || attribute(section, 'lang');
}

interface Side {
  readonly sections: readonly DataCategories[];
  readonly terms: readonly DataCategories[];
}

function readConcept(element: Element, open: OpenEntries, context: ReadContext): Article[] {
  const sides = readSides(element, context);
  if (!sides) return [];
  const [source, target] = sides;
  const concept = readDataCategories(element, context.omissions);
  const sense = readSense(concept, source, target, context);

  // A variant has no labels of its own, so a term that is out of use stands apart from those in use.
  const rank = (term: DataCategories): number =>
    isOutOfUse(term) ? 2 : term.labels.includes('preferred') ? 0 : 1;
  const [head, ...rest] = source.terms.toSorted((a, b) => rank(a) - rank(b)) as [
    DataCategories,
    ...DataCategories[],
  ];
  const apart = isOutOfUse(head) ? [] : rest.filter(isOutOfUse);
  const variants = rest.filter((term) => isOutOfUse(term) === isOutOfUse(head));
  const lost = variants.flatMap(({ labels }) => labels.filter((label) => !head.labels.includes(label)));
  context.omissions.add('variantLabels', '', lost.length);
  const main = entry(head, variants, sense);
  const more = apart.map((term) => entry(term, [], { ...sense, id: undefined }));

  const references = [concept, ...source.terms, ...target.terms].flatMap((facts) => facts.references);
  const earlier = head.references.map((id) => open.get(id)).find((item) => item?.headword === head.term);
  context.omissions.add('details', 'crossReference', references.length - (earlier ? 1 : 0));
  if (earlier) {
    earlier.senses.push(...main.senses);
    return more;
  }
  if (!head.id && main.senses.every(isBlankSense))
    return [tidyArticle({ ...main, id: sense.id, senses: [] }), ...more];
  const senses = [...main.senses];
  open.set(head.id, { headword: head.term, senses });
  return [{ ...main, senses }, ...more];
}

function isOutOfUse({ labels }: DataCategories): boolean {
  return disuseOf(labels) !== undefined;
}

function readSides(concept: Element, { direction, omissions }: ReadContext): [Side, Side] | undefined {
  const all = children(concept, ...LANGUAGE_SECTIONS);
  const first = all.find((section) => direction.isSource(languageOf(section)));
  if (!first) {
    const codes = all.map((section) => languageTag(languageOf(section)));
    omissions.add(all.length > 0 ? 'entriesInOtherLanguages' : 'noHeadword', codes.join('+'));
    return undefined;
  }
  // Where the two languages have one code, as `und` and `und` do, the first section is the source.
  const [source, target]: [Element[], Element[]] = [[first], []];
  for (const section of all.filter((other) => other !== first)) {
    const [code, terms] = [languageOf(section), children(section, ...TERM_SECTIONS)];
    if (direction.isTarget(code)) target.push(section);
    else if (direction.isSource(code)) source.push(section);
    else omissions.add('textsInOtherLanguages', languageTag(code), terms.length);
  }
  const read = (sections: Element[]): Side => ({
    sections: sections.map((section) => readDataCategories(section, omissions)),
    terms: sections
      .flatMap((section) => children(section, ...TERM_SECTIONS))
      .map((term) => readDataCategories(term, omissions))
      .filter(({ term }) => term),
  });
  const headwords = read(source);
  if (headwords.terms.length > 0) return [headwords, read(target)];
  omissions.add('noHeadword');
  return undefined;
}

function readSense(concept: DataCategories, source: Side, target: Side, { omissions }: ReadContext): Sense {
  const shared = [concept, ...source.sections];
  const translated = [...target.sections, ...target.terms];
  const [definition, ...further] = [...shared, ...source.terms, ...translated]
    .flatMap(({ definitions }) => definitions)
    .filter(Boolean);
  // The contexts of two languages are separate quotations, not translations of each other.
  const contexts = translated.flatMap(({ examples }) => examples);
  const reversed = contexts
    .filter(({ target }) => target)
    .map((example) => ({ source: example.target, target: example.source }));
  omissions.add('examplesWithoutSource', '', contexts.length - reversed.length);
  omissions.add('details', 'pronunciation', target.terms.filter((term) => term.pronunciation).length);
  return {
    id: fromXmlName(concept.id),
    translations: target.terms.map(({ term, labels }) => ({ text: term, labels })),
    definition,
    labels: shared.flatMap(({ labels }) => labels),
    notes: [...further, ...[...shared, ...translated].flatMap(({ notes }) => notes)],
    examples: [...shared.flatMap(({ examples }) => examples), ...reversed],
    synset: shared.find(({ synset }) => synset)?.synset,
  };
}

function entry(head: DataCategories, variants: readonly DataCategories[], sense: Sense): Article {
  const terms = [head, ...variants];
  return tidyArticle({
    id: fromXmlName(head.id),
    headword: head.term,
    variants: variants.map(({ term }) => term),
    pronunciation: head.pronunciation,
    partOfSpeech: terms.find(({ partOfSpeech }) => partOfSpeech)?.partOfSpeech,
    labels: head.labels,
    notes: terms.flatMap(({ notes }) => notes),
    senses: [{ ...sense, examples: [...sense.examples, ...terms.flatMap(({ examples }) => examples)] }],
  });
}
