import { escapeXml, XML_DECLARATION } from '../../bytes/xml.ts';

/** Attributes that are `undefined` are not written. */
type TagAttributes = Readonly<Record<string, string | number | undefined>>;

/** What is false or empty is not written, so that `text && tag(…)` makes an element optional. */
export type Content = Tag | Iterable<Content> | typeof ROOM | '' | false | undefined;

/** Keeps an element that has no other content open, for the records that will be added to it. */
export const ROOM = Symbol('room');

export class Tag {
  readonly name: string;
  readonly start: string;
  readonly content: string | Content;

  constructor(name: string, attributes: TagAttributes, content: string | Content) {
    this.name = name;
    this.start = `<${name}`;
    for (const [key, value] of Object.entries(attributes)) {
      if (value !== undefined) this.start += ` ${key}="${escapeXml(String(value))}"`;
    }
    this.content = content;
  }
}

/** An element that holds elements. Long lists may be iterators, which are then never in memory at once. */
export function tag(name: string, attributes: TagAttributes = {}, ...content: Content[]): Tag {
  return new Tag(name, attributes, content);
}

/** An element that holds text. */
export function leaf(name: string, attributes: TagAttributes, text: string): Tag {
  return new Tag(name, attributes, text);
}

/** Lines are joined in batches, because millions of short strings take many times the memory of their text. */
const LINES_IN_BATCH = 2000;

export function xmlDocument(root: Tag, doctype?: string): string {
  const batches: string[] = [];
  let lines = [XML_DECLARATION, ...(doctype ? [doctype] : [])];

  let rooms = 0;

  const write = (node: Content, indent: string): void => {
    if (!node) return;
    if (node === ROOM) return void rooms++;
    if (!(node instanceof Tag)) {
      for (const part of node) write(part, indent);
      return;
    }
    if (lines.length >= LINES_IN_BATCH) {
      batches.push(lines.join('\n'));
      lines = [];
    }
    const { name, start, content } = node;
    if (typeof content === 'string') {
      lines.push(`${indent}${start}>${escapeXml(content)}</${name}>`);
      return;
    }
    const [batch, length, roomsBefore] = [lines, lines.push(`${indent}${start}>`), rooms];
    write(content, `${indent}  `);
    const isEmpty = lines === batch && lines.length === length && rooms === roomsBefore;
    if (isEmpty) lines[length - 1] = `${indent}${start}/>`;
    else lines.push(`${indent}</${name}>`);
  };

  write(root, '');
  return [...batches, ...lines, ''].join('\n');
}
