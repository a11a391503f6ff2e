import { walkXml, type Attributes } from '../bytes/xml.ts';
import type { Prose } from './prose.ts';

/** What an element is to the running text. An element with no role passes its content through. */
export type Role = 'paragraph' | 'aside' | 'skipped' | 'space' | 'break';

export function roles(names: Partial<Record<Role, string>>): ReadonlyMap<string, Role> {
  return new Map(
    Object.entries(names).flatMap(([role, list]) => list.split(/\s+/).map((name) => [name, role as Role])),
  );
}

/** An attribute's value, whatever prefix the file gives its namespace. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  return undefined;
}

/** Adds the paragraphs of an XML document to `prose`. Text outside a paragraph is not read. */
export function walkProse(
  file: string,
  xml: string,
  prose: Prose,
  roleOf: (name: string, attributes: Attributes, path: readonly string[]) => Role | undefined,
): void {
  const open: { role: Role | undefined; isInParagraph: boolean }[] = [];
  const path: string[] = [];
  walkXml(file, xml, {
    open(name, attributes) {
      const parent = open.at(-1);
      const role = parent?.role === 'skipped' ? 'skipped' : roleOf(name, attributes, path);
      path.push(name);
      const isInherited = role !== 'skipped' && role !== 'aside' && !!parent?.isInParagraph;
      open.push({ role, isInParagraph: role === 'paragraph' || isInherited });
      if (role === 'aside') prose.beginAside();
      else if (role === 'space') prose.add(' ');
      else if (role === 'break') prose.breakLine();
    },
    text(text) {
      if (open.at(-1)?.isInParagraph) prose.add(text);
    },
    close() {
      path.pop();
      const role = open.pop()?.role;
      if (role === 'paragraph') prose.endParagraph();
      else if (role === 'aside') prose.endAside();
    },
  });
}
