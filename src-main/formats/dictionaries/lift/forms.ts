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
