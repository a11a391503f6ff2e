import { element, insertInOrder, isElement } from '../../bytes/xml-tree.ts';
import { item, prune, textItem, type Item } from '../xml/fields.ts';
import { attribute, child, children, rawText, type Element } from '../xml/records.ts';
import { hasText } from '../xml/tidy.ts';

/** A text in one writing system. */
export interface Form {
  readonly language: string;
  readonly text: string;
  readonly element: Element;
}

/** A parent's `form` or `gloss` children that have text. Line breaks are kept, since they separate notes. */
export function formsOf(parent: Element | undefined, name = 'form'): Form[] {
  const forms: Form[] = [];
  if (!parent) return forms;
  for (const element of parent.content) {
    if (!isElement(element) || element.name !== name) continue;
    // Early versions of LIFT have no `text` element.
    const text = rawText(child(element, 'text') ?? element).trim();
    if (hasText(text)) forms.push({ language: attribute(element, 'lang'), text, element });
  }
  return forms;
}

/** The citation form is the headword where there is one: the lexical unit may be a bare stem. */
export function headwordForms(entry: Element): Form[] {
  return [...formsOf(child(entry, 'citation')), ...formsOf(child(entry, 'lexical-unit'))];
}

export function isPhonetic({ language }: Form): boolean {
  return language.includes('-') && /-(fonipa|phonetic|phonemic|etic|emic|ipa)\b/i.test(language);
}

/** The text of a form in an audio writing system is the name of a sound file. */
export function isRecording({ language }: Form): boolean {
  return language.includes('-') && /-(zxxx|audio)\b/i.test(language);
}

/** The senses in order, each followed by its subsenses. */
export function sensesOf(parent: Element): Element[] {
  const senses = children(parent, 'sense', 'subsense');
  if (senses.length === 0) return senses;
  const order = (sense: Element): number => parseInt(attribute(sense, 'order'));
  if (senses.length > 1 && senses.every((sense) => order(sense) >= 0))
    senses.sort((a, b) => order(a) - order(b));
  if (!senses.some((sense) => child(sense, 'subsense') ?? child(sense, 'sense'))) return senses;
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
  return item(form, textItem(child(form, 'text') ?? form), () => prune(form, ...HOLDERS));
}
