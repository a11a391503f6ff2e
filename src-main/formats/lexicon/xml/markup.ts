import { escapeXml } from '../../xml.ts';

/** Attributes that are `undefined` are not written. */
type TagAttributes = Readonly<Record<string, string | number | undefined>>;

/** What is false or empty is not written, so that `text && tag(…)` makes an element optional. */
export type Content = Tag | Iterable<Content> | '' | false | undefined;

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

export function xmlDocument(root: Tag, doctype?: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${doctype ? `${doctype}\n` : ''}${serialize(root, '')}`;
}

function serialize(node: Content, indent: string): string {
  if (!node) return '';
  if (!(node instanceof Tag)) return Array.from(node, (part) => serialize(part, indent)).join('');
  const { name, start, content } = node;
  if (typeof content === 'string') return `${indent}${start}>${escapeXml(content)}</${name}>\n`;
  const inner = serialize(content, `${indent}  `);
  return inner ? `${indent}${start}>\n${inner}${indent}</${name}>\n` : `${indent}${start}/>\n`;
}
