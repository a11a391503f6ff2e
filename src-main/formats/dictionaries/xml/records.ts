import { parse } from 'node:path';
import { rawText, type XmlElement as Element } from '../../bytes/xml-tree.ts';
import { plainText } from './tidy.ts';

export { rawText, type Element };
export { children } from '../../bytes/xml-tree.ts';
export { walkRecords } from '../../bytes/xml-records.ts';

/** As `flatMap` with a function that returns arrays, in a fraction of its time. Readers do this for every element. */
export function collect<Member, Part>(
  members: readonly Member[],
  partsOf: (member: Member) => readonly Part[],
): Part[] {
  const parts: Part[] = [];
  for (const member of members) for (const part of partsOf(member)) parts.push(part);
  return parts;
}

/** The first element down a path of names. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  let element = parent;
  for (const name of path) element = element && firstNamed(element, name);
  return element;
}

function firstNamed({ content }: Element, name: string): Element | undefined {
  for (const node of content) if (typeof node !== 'string' && node.name === name) return node;
  return undefined;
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
