/** The translations and examples of a sense, which TEI holds in citations. */
import type { Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import { copyOf, element, insert, insertAfter, remove } from '../../bytes/xml-tree.ts';
import * as fields from '../xml/fields.ts';
import { children, type Element } from '../xml/records.ts';
import {
  addTo,
  inLanguage,
  isExample,
  isInflected,
  isTranslation,
  languageOfCitation,
  runningText,
  wordsOf,
  type TeiContext,
} from './elements.ts';
import { copyMark, grammarAndUsage, marksIn, pluralForms } from './grammar-and-usage.ts';

export const CITATIONS = ['cit', 'trans', 'eg'];

export interface Citations {
  readonly translations: fields.List<Translation>;
  readonly examples: fields.List<UsageExample>;
  /** What they do not show: citations in other languages or of other kinds, and notes within citations. */
  readonly others: readonly Element[];
}

/** A translation that names no language is in the dictionary's target language. */
function isInTarget(citation: Element, { direction }: TeiContext): boolean {
  const language = languageOfCitation(citation);
  return isTranslation(citation) && (!language || direction.isTarget(language));
}

export function citations(holder: Element, headword: () => string, context: TeiContext): Citations {
  const translations: fields.Item<Translation>[] = [];
  const examples: fields.Item<UsageExample>[] = [];
  const others: Element[] = [];
  const visit = (parent: Element): void => {
    for (const citation of children(parent, ...CITATIONS)) {
      const example = isExample(citation) && exampleItem(citation, headword, context, others);
      if (example) examples.push(example);
      else if (!isInTarget(citation, context)) others.push(citation);
      else {
        translations.push(...wordsOf(citation).map((word) => translationItem(word, headword, context)));
        const plurals = pluralForms(citation);
        others.push(...children(citation, 'note', 'gloss', 'def', 'bibl', 'pron', 'xr'));
        others.push(
          ...children(citation, 'form').filter((form) => isInflected(form) && !plurals.includes(form)),
        );
        visit(citation);
      }
    }
  };
  visit(holder);

  return {
    translations: fields.list(
      translations.filter(({ value }) => value.text),
      (translation) => {
        const word = wordsOf(addTranslation(holder, translation.text, context, 'translationEquivalent'))[0]!;
        fields.update(translationItem(word, headword, context), translation);
        return word;
      },
      (words) =>
        fields.arrangeNested(holder, words, (word) => insert(holder, separate(word), firstSense(holder))),
    ),
    examples: fields.list(
      examples,
      (example) => {
        const added =
          context.dialect === 'p4'
            ? addTo(holder, 'eg', {}, element('q', {}, example.source))
            : addTo(holder, 'cit', { type: 'example' }, element('quote', {}, example.source));
        exampleItem(added, headword, context, [])?.set(example);
        return added;
      },
      (elements) =>
        fields.arrangeNested(holder, elements, (example) => insert(holder, example, firstSense(holder))),
    ),
    others,
  };
}

function firstSense(holder: Element): Element | undefined {
  return children(holder, 'sense')[0];
}

function addTranslation(
  parent: Element,
  text: string,
  context: TeiContext,
  type: 'translation' | 'translationEquivalent',
): Element {
  const { dialect, direction } = context;
  if (dialect === 'p4') return addTo(parent, 'trans', {}, element('tr', {}, text));
  const isForm = dialect === 'lex-0' && type === 'translationEquivalent';
  const word = isForm ? element('form', {}, element('orth', {}, text)) : element('quote', {}, text);
  const attributes = { type: dialect === 'lex-0' ? type : 'trans', ...inLanguage(direction.own.to, context) };
  const added = element('cit', attributes, word);
  const last = children(parent, 'cit').findLast(isTranslation);
  const next = children(parent, 'cit').find(isExample);
  if (last) return insertAfter(last, added);
  return next ? insert(parent, added, next) : addTo(parent, 'cit', attributes, word);
}

function citationOf(word: Element): Element {
  return CITATIONS.includes(word.name) ? word : citationOf(word.parent!);
}

/** The marks of a citation and its forms hold for all its words. */
function marksOf(citation: Element): Element[] {
  return [citation, ...children(citation, 'form').filter((form) => !isInflected(form))].flatMap(marksIn);
}

/** Gives each word of this word's citation a citation of its own, with copies of the marks. Returns this word's. */
function separate(word: Element): Element {
  const citation = citationOf(word);
  const marks = marksOf(citation);
  for (const other of wordsOf(citation).slice(1).reverse()) {
    const own = insertAfter(citation, element(citation.name, copyOf(citation).attributes));
    const form = other.parent!.name === 'form' ? other.parent : undefined;
    insert(form ? insert(own, element('form', copyOf(form).attributes)) : own, other);
    if (form && children(form).length === 0) remove(form);
    for (const mark of marks) copyMark(mark, own);
    for (const plural of pluralForms(citation)) insert(own, copyOf(plural));
  }
  return citationOf(word);
}

function translationItem(
  word: Element,
  headword: () => string,
  context: TeiContext,
): fields.Item<Translation> {
  const build = (): fields.Field<Translation> =>
    fields.object<Translation>({
      text: runningText(word, headword),
      ...grammarAndUsage(citationOf(word), marksOf(citationOf(word)), context),
    });
  const field = fields.shared(build, (edited) => {
    if (!fields.same({ ...edited, text: '' }, { ...field.value, text: '' })) separate(word);
  });
  return fields.item(word, field, () => {
    const citation = citationOf(word);
    fields.prune(word, 'form');
    if (wordsOf(citation).length > 0) return;
    for (const inner of children(citation, ...CITATIONS).reverse()) insertAfter(citation, inner);
    remove(citation);
  });
}

/** An example that has text in the headword's language. What it holds and does not show is added to `others`. */
function exampleItem(
  example: Element,
  headword: () => string,
  context: TeiContext,
  others: Element[],
): fields.Item<UsageExample> | undefined {
  const { isSource, isTarget } = context.direction;
  const language = languageOfCitation(example);
  const inner = children(example, 'cit', 'trans').filter(isTranslation);
  // An example of the translation's use comes in the target language, and its translation in the headword's.
  const isTurned = language && isTarget(language) && !isSource(language);
  const [source, target] = isTurned
    ? [inner.find((each) => isSource(languageOfCitation(each))), example]
    : [example, inner.find((each) => isInTarget(each, context))];
  const quotation = (citation: Element | undefined): fields.Text => {
    const quotes = (citation ? wordsOf(citation) : []).map((quote) =>
      runningText(quote, headword, citation === source),
    );
    return {
      value: quotes
        .map(({ value }) => value)
        .filter(Boolean)
        .join(' '),
      set(text = '') {
        if (!text && citation !== example) return citation && remove(citation);
        if (quotes.length === 0) return void addTranslation(example, text, context, 'translation');
        quotes[0]!.set(text);
        quotes.slice(1).forEach(fields.removeItem);
      },
    };
  };
  if (!quotation(source).value) return undefined;
  const [reference, ...further] = children(example, 'bibl');
  others.push(
    ...children(example, ...CITATIONS).filter((each) => each !== source && each !== target),
    ...further,
    ...children(example, 'note', 'usg'),
  );
  const cited = reference && fields.textItem(reference);
  return fields.item(
    example,
    fields.object<UsageExample>({
      source: quotation(source),
      target: quotation(target),
      quotedFrom: fields.first(cited ? [cited] : [], (text) =>
        cited ? cited.set(text) : addTo(example, 'bibl', {}, text),
      ),
    }),
  );
}
