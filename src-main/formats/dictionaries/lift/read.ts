import { plainSense } from '../../../engines/dictionary/articles.ts';
import type { Article, Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import type { ReadDictionary, ReadOptions } from '../model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import {
  finishReading,
  readEitherWay,
  withOnePartOfSpeech,
  type MarkedSense,
  type ReadContext,
} from '../xml/read-context.ts';
import { attribute, child, children, titleOr, walkRecords, type Element } from '../xml/records.ts';
import { languageTag, plainText } from '../xml/tidy.ts';
import { formsOf, headwordForms, isPhonetic, isRecording, sensesOf, type Form } from './forms.ts';
import { LIFT, surveyLift } from './survey.ts';
import {
  deriveGuid,
  GLOSS_LABEL,
  guidWithin,
  PART_OF_SPEECH,
  SEMANTIC_DOMAIN,
  SYNSET,
  USAGE,
} from './conventions.ts';

const REMARKS = ['note', 'field', 'trait'];
const IN_ENTRY = new Set([...REMARKS, 'lexical-unit', 'citation', 'variant', 'pronunciation', 'sense']);
const IN_SENSE = new Set([...REMARKS, 'grammatical-info', 'gloss', 'definition', 'example', 'subsense']);
const IN_EXAMPLE = new Set(['form', 'translation']);
const ONLY_FORMS = new Set(['form']);
const LABEL_TRAITS = new Set([
  USAGE,
  SEMANTIC_DOMAIN,
  'domain-type',
  'dialect-labels',
  'sense-type',
  'status',
]);

/** Reads LIFT. The ranges that the header links to are never opened. */
export function parseLift(file: string, text: string, options: ReadOptions): ReadDictionary {
  const { languages, isWordList } = surveyLift(file, text);
  return readEitherWay(file, languages, options, (context) => readEntries(file, text, isWordList, context));
}

function readEntries(file: string, text: string, isWordList: boolean, context: ReadContext): ReadDictionary {
  const articles: Article[] = [];
  let title = '';
  walkRecords(file, text, LIFT, (record) => {
    if (record.name === 'header') title = plainText(formsOf(child(record, 'description'))[0]?.text ?? '');
    else if (record.attributes.dateDeleted) context.omissions.add('deleted');
    else articles.push(...readEntry(record, isWordList, context));
  });
  return finishReading(titleOr(file, title), articles, context);
}

function readEntry(entry: Element, isWordList: boolean, context: ReadContext): Article[] {
  const { direction, omissions } = context;
  const forms = headwordForms(entry).filter((form) => !isRecording(form));
  const own = forms.filter(({ language }) => direction.isSource(language));
  const head =
    own.find(({ language }) => language === direction.from) ??
    own.find((form) => !isPhonetic(form)) ??
    own[0];
  if (!head) {
    omissions.add(forms[0] ? 'entriesInOtherLanguages' : 'noHeadword', forms[0]?.language);
    return [];
  }
  omissions.addUnknown(entry, IN_ENTRY);
  omissions.add('details', 'audio', headwordForms(entry).length - forms.length);

  const inner = (name: string): Form[] =>
    children(entry, name).flatMap((element) => {
      omissions.addUnknown(element, ONLY_FORMS);
      return formsOf(element).filter((form) => !isRecording(form));
    });
  const others = [...forms.filter((form) => form !== head), ...inner('variant')];
  const sounds = [...inner('pronunciation'), ...others.filter(isPhonetic)];
  const spellings = others.filter((form) => !isPhonetic(form));
  const foreign = spellings.filter(({ language }) => !direction.isSource(language));

  const equivalents = inTarget(foreign, context).map(({ text }) => text);

  const senses = sensesOf(entry).map((sense) => readSense(sense, context));
  if (isWordList && equivalents.length > 0) {
    const { translations, ...blank } = plainSense(equivalents);
    senses[0] = { ...(senses[0] ?? { ...blank, partOfSpeech: '' }), translations };
  } else omissions.add('details', 'lexical-unit', equivalents.length);

  const { labels, value } = readTraits(entry, PART_OF_SPEECH, context);
  return [
    withOnePartOfSpeech({
      id: readId(entry, context),
      headword: head.text,
      variants: spellings.filter(({ language }) => direction.isSource(language)).map(({ text }) => text),
      pronunciation: [...new Set(sounds.map(({ text }) => plainText(text)))].join(', '),
      partOfSpeech: partOfSpeechOf(value),
      labels,
      notes: readNotes(entry, context),
      senses,
    }),
  ];
}

/** An entry has one id, so a GUID that is neither part of it nor derived from it is lost. */
function readId(entry: Element, { direction, omissions }: ReadContext): string {
  const guid = attribute(entry, 'guid');
  const id = attribute(entry, 'id') || guid;
  const isKept = !guid || guid.toLowerCase() === guidWithin(id) || guid === deriveGuid(id, direction.from);
  if (!isKept) omissions.add('details', 'guid');
  return id;
}

function readSense(sense: Element, context: ReadContext): MarkedSense {
  context.omissions.addUnknown(sense, IN_SENSE);
  const { labels, value: synset } = readTraits(sense, SYNSET, context);
  const grammar = child(sense, 'grammatical-info');
  return {
    id: attribute(sense, 'id'),
    partOfSpeech: partOfSpeechOf(attribute(grammar, 'value')),
    translations: inTarget(formsOf(sense, 'gloss'), context).map(readGloss),
    definition: readDefinition(formsOf(child(sense, 'definition')), context),
    labels: [...labels, ...children(grammar, 'trait').map((trait) => attribute(trait, 'value'))],
    notes: readNotes(sense, context),
    examples: children(sense, 'example').flatMap((example) => readExample(example, context)),
    synset,
  };
}

function readGloss({ text, element }: Form): Translation {
  const labels = children(element, 'annotation')
    .filter((annotation) => attribute(annotation, 'name') === GLOSS_LABEL)
    .map((annotation) => attribute(annotation, 'value'));
  return { text, labels };
}

function readDefinition(forms: readonly Form[], context: ReadContext): string {
  const own = forms.filter(({ language }) => context.direction.isSource(language));
  const foreign = forms.filter((form) => !own.includes(form));
  const usable = [...inTarget(foreign, context), ...own];
  context.omissions.add('secondDefinitions', '', Math.max(usable.length - 1, 0));
  return usable[0]?.text ?? '';
}

function readExample(example: Element, context: ReadContext): UsageExample[] {
  const forms = formsOf(example).filter((form) => !isRecording(form));
  const source = forms.find(({ language }) => context.direction.isSource(language));
  if (!source) {
    context.omissions.add('examplesWithoutSource');
    return [];
  }
  context.omissions.addUnknown(example, IN_EXAMPLE);
  const translations = children(example, 'translation').flatMap((translation) => formsOf(translation));
  const targets = inTarget([...translations, ...forms.filter((form) => form !== source)], context);
  context.omissions.add('details', 'translation', Math.max(targets.length - 1, 0));
  return [{ source: source.text, target: targets[0]?.text ?? '' }];
}

/** Notes and custom fields, in whatever language they are. One that has a type is headed by it. */
function readNotes(parent: Element, { omissions }: ReadContext): string[] {
  return children(parent, 'note', 'field').flatMap((note) => {
    const type = attribute(note, 'type') || attribute(note, 'name');
    if (type !== 'import-residue') return formsOf(note).map(({ text }) => (type ? `${type}: ${text}` : text));
    omissions.add('details', type);
    return [];
  });
}

/** The traits that are labels, and the value of one other. */
function readTraits(
  parent: Element,
  wanted: string,
  context: ReadContext,
): { labels: string[]; value: string } {
  const found = { labels: [] as string[], value: '' };
  for (const trait of children(parent, 'trait')) {
    const [name, value] = [attribute(trait, 'name'), attribute(trait, 'value')];
    if (LABEL_TRAITS.has(name)) found.labels.push(value);
    else if (name === wanted) found.value = value;
    else context.omissions.add('details', name || 'trait');
  }
  return found;
}

function inTarget(forms: readonly Form[], { direction, omissions }: ReadContext): Form[] {
  return forms.filter((form) => {
    const wanted = direction.isTarget(form.language) && !isRecording(form);
    if (!wanted) omissions.add('textsInOtherLanguages', languageTag(form.language));
    return wanted;
  });
}
