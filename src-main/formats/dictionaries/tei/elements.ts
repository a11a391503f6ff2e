import {
  element,
  insertInOrder,
  setAttribute,
  setContent,
  setText,
  type XmlNode,
} from '../../bytes/xml-tree.ts';
import { UNKNOWN } from '../../file-languages.ts';
import type { Context } from '../xml/binding.ts';
import type { Item } from '../xml/fields.ts';
import { attribute, children, collect, rawText, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';

export interface TeiContext extends Context {
  /** What is added is written as the file's own entries are: in Lex-0, in P5 as FreeDict does, or in the older P4. */
  readonly dialect: 'lex-0' | 'p5' | 'p4';
  /** False where the entries' `n` only counts them. */
  readonly numbersHomographs: boolean;
  /** The file's abbreviation of a part of speech. */
  spell(part: string): string;
}

/** The order in which a new child is put among those of an entry, a form, a sense or a citation. */
const ORDER = 'orth quote q tr pron form gramGrp usg def cit trans eg bibl note xr sense re entry'.split(' ');

export function addTo(
  parent: Element,
  name: string,
  attributes: Record<string, string | undefined>,
  ...content: (XmlNode | false)[]
): Element {
  return insertInOrder(parent, element(name, attributes, ...content), ORDER);
}

/** The attribute that names a language. A file that names none gets none, unless it is Lex-0, which requires it. */
export function inLanguage(code: string, { dialect }: TeiContext): Record<string, string> {
  return dialect === 'lex-0' || (dialect === 'p5' && code !== UNKNOWN) ? { 'xml:lang': code } : {};
}

/** Lex-0 has only `entry`. The others are from the TEI dictionaries that it grew out of. */
export const ENTRIES = ['entry', 'entryFree', 'superEntry', 'hom', 're'];

/** Punctuation and numbering kept from the printed page. Leaving them out loses nothing. */
export const TYPOGRAPHY = ['pc', 'metamark', 'num', 'lb', 'pb', 'cb'];

export function ownLanguage(element: Element | undefined): string {
  return attribute(element, 'xml:lang') || attribute(element, 'lang');
}

export function idOf(element: Element): string {
  return attribute(element, 'xml:id') || attribute(element, 'id');
}

export function isTranslation(element: Element): boolean {
  return (
    element.name === 'trans' || (element.name === 'cit' && attribute(element, 'type').startsWith('trans'))
  );
}

export function isExample(element: Element): boolean {
  return element.name === 'eg' || (element.name === 'cit' && /^(ex|colloc)/.test(attribute(element, 'type')));
}

/** The elements that hold the words of a translation or an example. */
export function wordsOf(citation: Element): Element[] {
  const parts = children(citation, 'form', 'orth', 'quote', 'q', 'tr').filter((part) => !isInflected(part));
  return collect(parts, (part) =>
    part.name === 'form' && children(part, 'orth', 'form').length > 0 ? wordsOf(part) : [part],
  );
}

export function isInflected(form: Element): boolean {
  return /^(infl|paradigm|colloc|stem)/.test(attribute(form, 'type'));
}

export function languageOfCitation(citation: Element): string {
  return (
    ownLanguage(citation) || ownLanguage(children(citation, 'form')[0]) || ownLanguage(wordsOf(citation)[0])
  );
}

/** The senses of an entry, each followed by its subsenses. */
export function sensesOf(parent: Element): Element[] {
  return collect(children(parent, 'sense'), (sense) => [sense, ...sensesOf(sense)]);
}

/** The entries directly within an entry or its senses. */
export function subentriesOf(parent: Element): Element[] {
  return children(parent, 'sense', ...ENTRIES).flatMap((part) =>
    part.name === 'sense' ? subentriesOf(part) : [part],
  );
}

const ASIDES = new Set(['gramGrp', 'usg', 'note', 'bibl', 'pron', 'form']);

/** Before a number a tilde means "about". */
const TILDE = /~(?!\d)/g;

function spell(node: XmlNode, headword: string, hasTildes: boolean): string {
  if (typeof node === 'string') return hasTildes ? node.replace(TILDE, () => headword) : node;
  if (node.name === 'lb') return node.attributes.break === 'no' ? '' : ' ';
  if (ASIDES.has(node.name)) return '';
  const { type, scope } = node.attributes;
  const isSign = node.name === 'oRef' || type === 'oRef' || scope === 'currentEntry';
  if (isSign && /^\P{L}*$|^\p{L}~$/u.test(rawText(node).trim())) return headword;
  return node.content.map((inner) => spell(inner, headword, hasTildes && node.name !== 'c')).join('');
}

/** A tilde that is meant as itself is marked as a character. */
function withTildesMarked(node: XmlNode): XmlNode[] {
  if (typeof node !== 'string') return [node];
  return node.split(TILDE).flatMap((text, at) => (at === 0 ? [text] : [element('c', {}, '~'), text]));
}

/**
 * The running text of an element, with the headword put in where a sign stands for it. With `hasTildes`, a bare tilde
 * is such a sign.
 */
export function runningText(holder: Element, headword: () => string, hasTildes = false): Item<string> {
  const expanded = attribute(holder, 'expand');
  const spelt = (node: XmlNode): string => spell(node, headword(), hasTildes);
  return {
    element: holder,
    value: expanded || plainText(holder.content.map(spelt).join('')),
    set(text) {
      if (expanded) setAttribute(holder, 'expand', undefined);
      setText(holder, text, spelt);
      if (hasTildes && text.includes('~')) setContent(holder, holder.content.flatMap(withTildesMarked));
    },
  };
}
