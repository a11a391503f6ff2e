import { Parser } from 'htmlparser2';
import { escapeXml, walkXml, type Attributes, type XmlVisitor } from '../bytes/xml.ts';
import type { Omission } from './left-out.ts';
import type { Prose } from './prose.ts';
import type { Position } from './raised.ts';

/** What an element is to the running text. An element with no role passes its content through. */
export type Role = 'paragraph' | 'aside' | 'skipped' | 'space' | 'break' | 'table' | 'row' | 'cell';

export interface TextFormat {
  position?: Position | undefined;
  font?: string | undefined;
}

/** An open element, with what it inherits. */
interface Element extends TextFormat {
  role?: Role | undefined;
  isInParagraph?: boolean | undefined;
  /** For a cell: how many it stands for. */
  columns?: number;
}

/** Gives an element's role, or says what is left out with it. It may also change what `element` has inherited. */
type RoleOf = (
  name: string,
  attributes: Attributes,
  path: readonly string[],
  element: Element,
) => Role | { omitted: Omission } | undefined;

function byElement<Kind extends string>(names: Partial<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  return new Map(
    Object.entries<string | undefined>(names).flatMap(([kind, list]) =>
      list!.split(/\s+/).map((name) => [name, kind as Kind]),
    ),
  );
}

export const roles = byElement<Role>;
export const omissions = byElement<Omission>;

/** XML in which a bare `&` is escaped, and the entities of HTML are replaced by their characters. */
export function withEntitiesMended(xml: string): string {
  return xml.replace(
    /<!\[CDATA\[.*?\]\]>|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(?:\w+;)?/gs,
    (found) => (found.startsWith('&') ? escapeXml(decodeEntities(found)) : found),
  );
}

export function decodeEntities(html: string): string {
  let text = '';
  new Parser({ ontext: (part) => void (text += part) }).end(html.replaceAll('<', '&lt;'));
  return text;
}

/** An attribute's value, whatever prefix the file gives its namespace. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  return undefined;
}

/** Adds the paragraphs of an XML document to `prose`. Text outside a paragraph is not read. */
export function walkProse(file: string, xml: string, prose: Prose, roleOf: RoleOf): void {
  walkXml(file, xml, proseVisitor(prose, roleOf));
}

export function proseVisitor(prose: Prose, roleOf: RoleOf): XmlVisitor {
  const open: Element[] = [];
  const path: string[] = [];
  return {
    open(name, attributes) {
      const { role: outer, position, font, isInParagraph } = open.at(-1) ?? {};
      const element: Element = { position, font };
      const found = outer === 'skipped' ? outer : roleOf(name, attributes, path, element);
      if (typeof found === 'object') prose.leftOut.add(found.omitted);
      const role = (element.role = typeof found === 'object' ? 'skipped' : found);
      element.isInParagraph ??=
        role === 'paragraph' || (role !== 'skipped' && role !== 'aside' && isInParagraph);
      open.push(element);
      path.push(name);
      if (role === 'aside') prose.beginAside();
      else if (role === 'space') prose.add(' ');
      else if (role === 'break') prose.breakLine();
      else if (role === 'table') prose.beginTable();
      else if (role === 'row') prose.beginRow();
    },
    text(text) {
      const element = open.at(-1);
      if (element?.isInParagraph) prose.add(text, element.position, element.font);
    },
    close() {
      path.pop();
      const { role, columns } = open.pop() ?? {};
      if (role === 'paragraph') prose.endParagraph();
      else if (role === 'aside') prose.endAside();
      else if (role === 'cell') prose.endCell(columns);
      else if (role === 'table') prose.endTable();
    },
  };
}
