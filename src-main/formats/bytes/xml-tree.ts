/**
 * An XML tree that is edited in place. A parsed element keeps its offsets in the source and is written as that very
 * text. An edit splits the element and its ancestors into `pieces` (tags, raw text with its comments, children) and
 * changes only the piece concerned, so quoting, entities, prefixes and indentation survive everywhere else.
 */
import { escapeXml, type Attributes } from './xml.ts';

export type XmlNode = XmlElement | string;

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Attributes;
  /** Child elements, and text with its entities resolved. */
  content: XmlNode[];
  parent: XmlElement | undefined;
  /** The text it was parsed from, in which the four offsets lie. Empty for a new element. */
  readonly source: string;
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
  edited: { startTag: string; pieces: XmlNode[] } | undefined;
}

/** What is false or empty is left out, so that `text && element(…)` makes a child optional. */
type Child = XmlNode | false | undefined;

/** A new element. Attributes that are `undefined` are not written. */
export function element(
  name: string,
  given: Readonly<Record<string, string | undefined>> = {},
  ...children: Child[]
): XmlElement {
  const attributes: Record<string, string> = {};
  for (const key in given) if (given[key] !== undefined) attributes[key] = given[key];
  const made = parsedElement(name, attributes, '', 0);
  for (const child of children) {
    if (!child) continue;
    made.content.push(child);
    if (isElement(child)) child.parent = made;
  }
  return made;
}

/** An element whose start tag ends at an offset. The parser fills in the rest. */
export function parsedElement(
  name: string,
  attributes: Attributes,
  source: string,
  contentStart: number,
): XmlElement {
  return {
    name,
    attributes,
    content: [],
    parent: undefined,
    source,
    start: source.lastIndexOf('<', contentStart - 1),
    contentStart,
    contentEnd: contentStart,
    end: contentStart,
    edited: undefined,
  };
}

export function isElement(node: XmlNode | undefined): node is XmlElement {
  return typeof node === 'object';
}

/** The child elements with one of these names, or all of them if no name is given. */
export function children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found: XmlElement[] = [];
  if (!parent) return found;
  for (const node of parent.content) {
    if (
      typeof node !== 'string' &&
      (names.length === 0 || node.name === names[0] || (names.length > 1 && names.includes(node.name)))
    )
      found.push(node);
  }
  return found;
}

export function rawText(node: XmlNode | undefined): string {
  if (!isElement(node)) return node ?? '';
  return node.content.length === 1 ? rawText(node.content[0]) : node.content.map(rawText).join('');
}

/** A deep copy without ids, which must not repeat. */
export function copyOf({ name, attributes, content }: XmlElement): XmlElement {
  const children = content.map((node) => (isElement(node) ? copyOf(node) : node));
  return element(name, { ...attributes, id: undefined, 'xml:id': undefined }, ...children);
}

/** Marks an element and its ancestors as edited. */
function open(target: XmlElement | undefined): void {
  for (let at = target; at; at = at.parent) {
    if (!at.source || at.edited) continue;
    const pieces: XmlNode[] = [];
    let offset = at.contentStart;
    for (const child of at.content.filter(isElement)) {
      pieces.push(at.source.slice(offset, child.start), child);
      offset = child.end;
    }
    pieces.push(at.source.slice(offset, at.contentEnd));
    at.edited = { startTag: at.source.slice(at.start, at.contentStart), pieces };
  }
}

const ATTRIBUTE = /(\s+)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

function attributeText(name: string, value: string): string {
  const text = escapeXml(value);
  return `${name}="${text.includes('\n') ? text.replaceAll('\n', '&#10;') : text}"`;
}

/** Sets an attribute where it stands, adds it last, or removes it for `undefined`. */
export function setAttribute(target: XmlElement, name: string, value: string | undefined): void {
  const { [name]: old, ...others } = target.attributes;
  if (old === value) return;
  open(target);
  target.attributes = value === undefined ? others : { ...target.attributes, [name]: value };
  if (!target.edited) return;
  const { startTag } = target.edited;
  const written = (space: string): string => (value === undefined ? '' : space + attributeText(name, value));
  target.edited.startTag =
    old === undefined
      ? startTag.replace(/\s*\/?>$/, (end) => written(' ') + end)
      : startTag.replace(ATTRIBUTE, (whole, space: string, key) => (key === name ? written(space) : whole));
}

export function rename(target: XmlElement, name: string): void {
  open(target);
  if (target.edited)
    target.edited.startTag = target.edited.startTag.replace(/(?<=^<(\S+?:)?)[^\s/>:]+(?=[\s/>])/, name);
  target.name = name;
}

export function setContent(target: XmlElement, content: XmlNode[]): void {
  open(target);
  target.content = content;
  for (const node of content) if (isElement(node)) node.parent = target;
  if (target.edited) target.edited.pieces = content.map((node) => (isElement(node) ? node : escapeXml(node)));
}

export function trailingSpace(node: XmlNode | undefined): string {
  return typeof node === 'string' ? node.slice(node.trimEnd().length) : '';
}

/** The line break and indentation that a neighbour of what follows this text should have. */
export function indentationIn(text: XmlNode | undefined): string {
  return /\r?\n[ \t]*$/.exec(trailingSpace(text))?.[0] ?? '';
}

/** Puts an element into a parent, before one of its children or else last, indented as its neighbour is. */
export function insert(parent: XmlElement, child: XmlElement, before?: XmlElement): XmlElement {
  remove(child);
  open(parent);
  const { content, edited } = parent;
  if (edited) {
    const { pieces } = edited;
    const at = before ? pieces.indexOf(before) : pieces.findLastIndex(isElement);
    const space = indentationIn(pieces[at - 1]);
    if (before) pieces.splice(at, 0, child, space);
    else if (isElement(content.findLast((node) => isElement(node) || node.trim())))
      pieces.splice(at + 1, 0, space, child);
    else pieces.push(child);
  }
  if (before) content.splice(content.indexOf(before), 0, child);
  else content.push(child);
  child.parent = parent;
  return child;
}

/** Puts an element after the children whose names come no later in an order, such as a schema's. */
export function insertInOrder(parent: XmlElement, child: XmlElement, order: readonly string[]): XmlElement {
  if (parent.content.length === 0) return insert(parent, child);
  const rank = order.indexOf(child.name);
  const siblings = parent.content.filter(isElement);
  const sameName = siblings.findLastIndex(({ name }) => name === child.name);
  const before =
    sameName >= 0 ? siblings[sameName + 1] : siblings.find(({ name }) => order.indexOf(name) > rank);
  return insert(parent, child, rank < 0 ? undefined : before);
}

export function insertAfter(sibling: XmlElement, child: XmlElement): XmlElement {
  const siblings = sibling.parent!.content.filter((node) => node !== child).filter(isElement);
  return insert(sibling.parent!, child, siblings[siblings.indexOf(sibling) + 1]);
}

/** Takes an element out, with its indentation. */
export function remove(child: XmlElement): void {
  const { parent } = child;
  if (!parent) return;
  open(parent);
  parent.content.splice(parent.content.indexOf(child), 1);
  child.parent = undefined;
  const pieces = parent.edited?.pieces;
  if (!pieces) return;
  const at = pieces.indexOf(child);
  const previous = pieces[at - 1];
  const space = indentationIn(previous);
  if (space) pieces[at - 1] = (previous as string).slice(0, -space.length);
  pieces.splice(at, 1);
}

/** Puts some children of one parent into this order, in the places that they hold between them. */
export function reorder(siblings: readonly XmlElement[]): void {
  const parent = siblings[0]?.parent;
  if (!parent || siblings.length < 2) return;
  const moved = new Set<XmlNode>(siblings);
  if (parent.content.filter((node) => moved.has(node)).every((node, at) => node === siblings[at])) return;
  open(parent);
  for (const nodes of [parent.content, parent.edited?.pieces ?? []]) {
    let next = 0;
    for (const [at, node] of nodes.entries()) if (moved.has(node)) nodes[at] = siblings[next++]!;
  }
}

/**
 * Replaces an element's text. Inline markup stays around the words that it held, where the new text still has them.
 * `spell` gives what a child contributes to the text.
 */
export function setText(target: XmlElement, text: string, spell: (node: XmlNode) => string = rawText): void {
  const old = target.content.map((node) =>
    spell(node)
      .replace(/[^\S\n]+|\s{2,}/g, ' ')
      .normalize('NFC'),
  );
  const content: XmlNode[] = [];
  let done = 0;
  for (const [index, node] of target.content.entries()) {
    if (!isElement(node)) continue;
    const [before, after] = [
      old.slice(0, index).join('').trimStart(),
      old
        .slice(index + 1)
        .join('')
        .trimEnd(),
    ];
    let [at, length] = [nearest(text, old[index]!, done, before.length), old[index]!.length];
    if (length === 0) at = Math.max(done, text.endsWith(after) ? text.length - after.length : at);
    const isAround = text.startsWith(before) && text.endsWith(after) && done <= before.length;
    if (at < 0 && isAround && before.length + after.length < text.length && spell(node) === rawText(node)) {
      [at, length] = [before.length, text.length - before.length - after.length];
      setText(node, text.slice(at, at + length), spell);
    }
    if (at < 0) continue;
    content.push(text.slice(done, at), node);
    done = at + length;
  }
  setContent(target, [...content, text.slice(done)]);
}

/** The occurrence of a part from an offset on that is nearest to where it was, or -1. */
function nearest(text: string, part: string, from: number, was: number): number {
  const found = [text.lastIndexOf(part, was), text.indexOf(part, Math.max(was, from))];
  return found.filter((at) => at >= from).sort((a, b) => Math.abs(a - was) - Math.abs(b - was))[0] ?? -1;
}

/** The namespace prefix of a parsed element, with its colon. */
export function prefixOf({ source, start, contentStart }: XmlElement): string {
  return /^<([^\s/>:]+:)/.exec(source.slice(start, contentStart))?.[1] ?? '';
}

/**
 * An element as text. `indentation` is the line break and spaces before it: new elements are laid out from it, or on
 * one line if it is empty. They take `prefix`, which is their parent's.
 */
export function serialize(node: XmlElement, indentation = '', prefix = ''): string {
  const { source, edited, content, attributes } = node;
  if (source && !edited) return source.slice(node.start, node.end);
  if (edited) {
    const { startTag, pieces } = edited;
    const inner = pieces
      .map((piece, at) =>
        isElement(piece) ? serialize(piece, indentationIn(pieces[at - 1]), prefixOf(node)) : piece,
      )
      .join('');
    if (!inner && startTag.endsWith('/>')) return startTag;
    return `${startTag.replace(/\s*\/>$/, '>')}${inner}</${prefixOf(node)}${node.name}>`;
  }
  const name = prefix + node.name;
  let text = `<${name}`;
  for (const key in attributes) text += ` ${attributeText(key, attributes[key]!)}`;
  if (content.length === 0) return `${text}/>`;
  const outer = content.every(isElement) ? indentation : '';
  const inner = outer && `${outer}  `;
  text += '>';
  for (const child of content)
    text += isElement(child) ? inner + serialize(child, inner, prefix) : escapeXml(child);
  return `${text}${outer}</${name}>`;
}
