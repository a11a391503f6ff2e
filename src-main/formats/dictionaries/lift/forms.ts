import { element, insertInOrder } from '../../bytes/xml-tree.ts';
import { prune, textItem, type Item } from '../xml/fields.ts';
import { attribute, child, children, rawText, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';

/** A text in one writing system. */
export interface Form {
  readonly language: string;
  readonly text: string;
  readonly element: Element;
}

/** A parent's `form` or `gloss` children that have text. Line breaks are kept, since they separate notes. */
export function formsOf(parent: Element | undefined, name = 'form'): Form[] {
  return children(parent, name)
    .map((element) => ({
      language: attribute(element, 'lang'),
      // Early versions of LIFT have no `text` element.
      text: rawText(child(element, 'text') ?? element).trim(),
      element,
    }))
    .filter(({ text }) => plainText(text));
}

/** The citation form is the headword where there is one: the lexical unit may be a bare stem. */
export function headwordForms(entry: Element): Form[] {
  return [...formsOf(child(entry, 'citation')), ...formsOf(child(entry, 'lexical-unit'))];
}

export function isPhonetic({ language }: Form): boolean {
  return /-(fonipa|phonetic|phonemic|etic|emic|ipa)\b/i.test(language);
}

/** The text of a form in an audio writing system is the name of a sound file. */
export function isRecording({ language }: Form): boolean {
  return /-(zxxx|audio)\b/i.test(language);
}

/** The senses in order, each followed by its subsenses. */
export function sensesOf(parent: Element): Element[] {
  const senses = children(parent, 'sense', 'subsense');
  const order = (sense: Element): number => parseInt(attribute(sense, 'order'));
  if (senses.every((sense) => order(sense) >= 0)) senses.sort((a, b) => order(a) - order(b));
  return senses.flatMap((sense) => [sense, ...sensesOf(sense)]);
}

/** The order in which a new child is put among those of an entry, a sense or an example. The schema allows any. */
const ORDER =
  `form lexical-unit citation variant pronunciation grammatical-info gloss definition translation example
  relation note field trait sense subsense`.split(/\s+/);

export function addTo(parent: Element, added: Element): Element {
  return insertInOrder(parent, added, ORDER);
}

export function newForm(lang: string, text: string, name = 'form'): Element {
  return element(name, { lang }, element('text', {}, text));
}

/** Adds a form to the child of this name, which is made if there is none. */
export function addForm(parent: Element, name: string, language: string, text: string): Element {
  const holder = children(parent, name).find((old) => name !== 'note' || !attribute(old, 'type'));
  return putForm(holder ?? addTo(parent, element(name)), language, text);
}

/** A holder has one form in a language, so a blank one is filled. */
export function putForm(holder: Element, language: string, text: string): Element {
  const blank = children(holder, 'form').find((form) => attribute(form, 'lang') === language);
  if (!blank) return addTo(holder, newForm(language, text));
  textItem(child(blank, 'text') ?? blank).set(text);
  return blank;
}

const HOLDERS = [
  'lexical-unit',
  'citation',
  'definition',
  'translation',
  'pronunciation',
  'variant',
  'note',
  'field',
];

/** A form's text as a field. A holder goes with its last form. */
export function formItem({ element: form }: Form): Item<string> {
  return { ...textItem(child(form, 'text') ?? form), element: form, remove: () => prune(form, ...HOLDERS) };
}
