import { attribute, children, rawText, type Element } from '../xml/records.ts';
import { plainText } from '../xml/tidy.ts';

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
  return children(citation, 'form', 'orth', 'quote', 'q', 'tr').flatMap((part) =>
    part.name === 'form' && children(part, 'orth', 'form').length > 0 ? wordsOf(part) : [part],
  );
}

export function languageOfCitation(citation: Element): string {
  return (
    ownLanguage(citation) || ownLanguage(children(citation, 'form')[0]) || ownLanguage(wordsOf(citation)[0])
  );
}

/** The senses of an entry, each followed by its subsenses. */
export function sensesOf(parent: Element): Element[] {
  return children(parent, 'sense').flatMap((sense) => [sense, ...sensesOf(sense)]);
}

/** The entries directly within an entry or its senses. */
export function subentriesOf(parent: Element): Element[] {
  return children(parent, 'sense', ...ENTRIES).flatMap((part) =>
    part.name === 'sense' ? subentriesOf(part) : [part],
  );
}

const ASIDES = new Set(['gramGrp', 'usg', 'note', 'bibl', 'pron', 'form']);

/** The running text of an element, with the headword put in where a sign stands for it. */
export function runningText(element: Element, headword: string): string {
  const spell = (node: Element | string): string => {
    if (typeof node === 'string') return node;
    if (node.name === 'lb') return node.attributes.break === 'no' ? '' : ' ';
    if (ASIDES.has(node.name)) return '';
    const { type, scope } = node.attributes;
    const isSign = node.name === 'oRef' || type === 'oRef' || scope === 'currentEntry';
    if (isSign && /^\P{L}*$|^\p{L}~$/u.test(rawText(node).trim())) return headword;
    return node.content.map(spell).join('');
  };
  return attribute(element, 'expand') || plainText(element.content.map(spell).join(''));
}
