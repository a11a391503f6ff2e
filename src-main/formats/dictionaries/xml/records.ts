import { parse } from 'node:path';
import { Problem } from '../../../engines/problem.ts';
import { walkXml, type Attributes } from '../../bytes/xml.ts';
import { plainText } from './tidy.ts';

export interface Element {
  readonly name: string;
  readonly attributes: Attributes;
  readonly content: (Element | string)[];
}

export interface Vocabulary {
  /** The format's name, for messages. */
  readonly format: string;
  readonly roots: readonly string[];
  /** The elements that are read whole: entries and headers. */
  readonly records: readonly string[];
}

/**
 * Visits a document's records one at a time, each as a small tree, so the whole is never in memory.
 * `around` holds the elements that enclose the record, outermost first and without their content.
 */
export function walkRecords(
  file: string,
  text: string,
  { format, roots, records }: Vocabulary,
  visit: (record: Element, around: readonly Element[]) => void,
): void {
  const around: Element[] = [];
  const inside: Element[] = [];
  walkXml(file, text, {
    open(name, attributes) {
      if (around.length === 0 && !roots.includes(name)) {
        throw new Problem('xmlDictionary.otherKind', { file, format, root: name, expected: roots[0]! });
      }
      const element: Element = { name, attributes, content: [] };
      inside.at(-1)?.content.push(element);
      (inside.length > 0 || records.includes(name) ? inside : around).push(element);
    },
    text(part) {
      inside.at(-1)?.content.push(part);
    },
    close() {
      const element = inside.pop();
      if (!element) around.pop();
      else if (inside.length === 0) visit(element, around);
    },
  });
}

/** The child elements with one of these names, or all of them if no name is given. */
export function children(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.content ?? []).filter(
    (node): node is Element => typeof node !== 'string' && (names.length === 0 || names.includes(node.name)),
  );
}

/** The first element down a path of names. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => children(element, name)[0], parent);
}

export function rawText(node: Element | string | undefined): string {
  return typeof node === 'object' ? node.content.map(rawText).join('') : (node ?? '');
}

export function textOf(element: Element | undefined): string {
  return plainText(rawText(element));
}

export function attribute(element: Element | undefined, name: string): string {
  const value = element?.attributes[name];
  return value ? plainText(value) : '';
}

/** A dictionary with no title of its own is called after its file. */
export function titleOr(file: string, title: string): string {
  return title || parse(file.replace(/\.gz$/i, '')).name;
}
