import type { Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import { fromXmlName } from '../ids.ts';
import type { MarkedSense, ReadContext } from '../xml/read-context.ts';
import { attribute, children, textOf, type Element } from '../xml/records.ts';
import { isBlankSense, languageTag } from '../xml/tidy.ts';
import {
  ENTRIES,
  idOf,
  isExample,
  isTranslation,
  languageOfCitation,
  ownLanguage,
  TYPOGRAPHY,
  runningText,
  wordsOf,
} from './elements.ts';
import { MARKS, readGrammarAndUsage, type GrammarAndUsage } from './grammar-and-usage.ts';

/** What both an entry and a sense may hold. */
export const IN_SENSE = new Set([
  ...ENTRIES,
  ...TYPOGRAPHY,
  ...MARKS,
  ...'sense def cit trans eg note gloss xr'.split(' '),
]);

const NO_MARKS: GrammarAndUsage = { partOfSpeech: '', labels: [] };

/** The senses as a flat list. A sense that only groups subsenses gives them its marks and is not listed. */
export function readSenses(
  parent: Element,
  headword: string,
  context: ReadContext,
  outer = NO_MARKS,
): MarkedSense[] {
  return children(parent, 'sense').flatMap((element) => {
    context.omissions.addUnknown(element, IN_SENSE);
    const own = readGrammarAndUsage([element]);
    const marks = {
      partOfSpeech: own.partOfSpeech || outer.partOfSpeech,
      labels: [...outer.labels, ...own.labels],
    };
    const meaning = { ...readMeaning(element, headword, context), notes: readNotes(element) };
    const subsenses = readSenses(element, headword, context, marks);
    if (subsenses.length > 0 && isBlankSense(meaning)) return subsenses;
    return [{ ...meaning, ...marks, id: fromXmlName(idOf(element)) }, ...subsenses];
  });
}

export function readNotes(parent: Element): string[] {
  return children(parent, 'note', 'gloss').map(textOf);
}

/** The translations, definitions and examples directly within a sense, or within an entry that has no senses. */
export function readMeaning(parent: Element, headword: string, context: ReadContext): MarkedSense {
  const translations: Translation[] = [];
  const examples: UsageExample[] = [];
  const visit = (holder: Element): void => {
    for (const citation of children(holder, 'cit', 'trans', 'eg')) {
      if (isExample(citation)) examples.push(...readExample(citation, headword, context));
      else if (!isTranslation(citation))
        context.omissions.add('details', attribute(citation, 'type') || 'cit');
      else if (isInTarget(citation, context)) {
        const { labels } = readGrammarAndUsage([citation, ...children(citation, 'form')]);
        for (const word of wordsOf(citation))
          translations.push({ text: runningText(word, headword), labels });
        visit(citation);
      }
    }
  };
  visit(parent);

  const references = children(parent, 'xr');
  const synset = references.find((reference) => attribute(reference, 'subtype') === 'synset');
  context.omissions.add('details', 'xr', references.length - (synset ? 1 : 0));
  const definition = readDefinition(parent, headword, context);
  return { ...NO_MARKS, translations, definition, notes: [], examples, synset: textOf(synset) };
}

/** A translation that names no language is in the dictionary's target language. */
function isInTarget(citation: Element, { direction, omissions }: ReadContext): boolean {
  const language = languageOfCitation(citation);
  if (!language || direction.isTarget(language)) return true;
  omissions.add('textsInOtherLanguages', languageTag(language));
  return false;
}

function readExample(example: Element, headword: string, context: ReadContext): UsageExample[] {
  const say = (citation: Element | undefined): string =>
    (citation ? wordsOf(citation) : []).map((quote) => runningText(quote, headword)).join(' ');
  const language = languageOfCitation(example);
  const inner = children(example, 'cit', 'trans').filter(isTranslation);
  context.omissions.add('details', 'bibl', children(example, 'bibl').length);

  // An example of the translation's use comes in the target language, and its translation in the headword's.
  const { isSource, isTarget } = context.direction;
  const { source, target } =
    language && isTarget(language) && !isSource(language)
      ? { source: say(inner.find((item) => isSource(languageOfCitation(item)))), target: say(example) }
      : { source: say(example), target: say(inner.filter((item) => isInTarget(item, context))[0]) };
  if (!source) context.omissions.add('examplesWithoutSource');
  return source ? [{ source, target }] : [];
}

function readDefinition(parent: Element, headword: string, { direction, omissions }: ReadContext): string {
  const definitions = children(parent, 'def').filter((definition) => {
    const language = ownLanguage(definition);
    const wanted = !language || direction.isSource(language) || direction.isTarget(language);
    if (!wanted) omissions.add('textsInOtherLanguages', languageTag(language));
    return wanted;
  });
  return definitions
    .map((definition) => runningText(definition, headword))
    .filter(Boolean)
    .join('; ');
}
