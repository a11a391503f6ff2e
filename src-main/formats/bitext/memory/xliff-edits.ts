/**
 * Writes pairs into the units of an XLIFF file. A unit is a paragraph of its owner's document, so a pair that was
 * divided becomes several segments of the same unit. The parts come in the file's own direction.
 */
import { SIDES } from '../../../engines/alignment/model.ts';
import {
  children,
  copyOf,
  element,
  insert,
  insertAfter,
  insertInOrder,
  isElement,
  remove,
  setAttribute,
  setContent,
  type XmlElement,
  type XmlNode,
} from '../../bytes/xml-tree.ts';
import { rounded } from '../segment-pair.ts';
import { atomsOf, textOfAtoms } from './inline.ts';
import { descendants, newNotes, type Part, type Place } from './model.ts';

/** The states of a segment that has no translation yet. */
export const UNTRANSLATED = /^(new|needs-translation|initial)$/;

const ORDER = ['source', 'seg-source', 'target', 'note', 'seg-defs'];

const isMark = ({ name, attributes }: XmlElement): boolean => name === 'mrk' && attributes.mtype === 'seg';

export function markedSegments(holder: XmlElement | undefined): XmlElement[] {
  return descendants(holder?.content).filter(isMark);
}

export function notesOf(unit: XmlElement): XmlElement[] {
  return children(children(unit, 'notes')[0] ?? unit, 'note');
}

function childOrNew(parent: XmlElement, name: string, order = ORDER): XmlElement {
  return children(parent, name)[0] ?? insertInOrder(parent, element(name), order);
}

function addNotes(unit: XmlElement, parts: readonly Part[]): void {
  const notes = parts.flatMap((part) => part.notes);
  for (const note of newNotes(notes, notesOf(unit))) {
    if (unit.name === 'trans-unit') insertInOrder(unit, copyOf(note), ORDER);
    else insert(childOrNew(unit, 'notes', ['notes', 'originalData', 'ignorable', 'segment']), copyOf(note));
  }
}

/** Sets the `source` and `target` of a unit in 1.2, or of a segment in 2. */
function setSides(parent: XmlElement, part: Part): void {
  if (part.source) setContent(childOrNew(parent, 'source'), [...part.source, '']);
  if (!part.target) return;
  const target = childOrNew(parent, 'target');
  if (part.target.length > 0) {
    setContent(target, [...part.target, '']);
    for (const stated of [parent, target])
      if (UNTRANSLATED.test(stated.attributes.state ?? '')) setAttribute(stated, 'state', 'translated');
  } else {
    remove(target);
    for (const name of ['state', 'subState', 'approved']) setAttribute(parent, name, undefined);
  }
}

/** Chinese and Japanese put no space after a sentence. */
function spaceAfter(content: readonly XmlNode[] = []): string {
  return /^$|[。！？」』]$/.test(textOfAtoms(atomsOf({ ...element(''), content: [...content] }))) ? '' : ' ';
}

/** A segment of XLIFF 2. */
export function writeSegment(
  unit: XmlElement,
  segment: XmlElement,
  parts: readonly Part[],
  { record }: Place,
): void {
  addNotes(unit, parts);
  const { id } = segment.attributes;
  const segments = [segment];
  for (let number = 2; number <= parts.length; number++) {
    const attributes = { ...segment.attributes, id: id && `${id}-${number}` };
    const sides = children(segment, ...SIDES).map((side) => element(side.name, side.attributes));
    segments.push(insertAfter(segments.at(-1)!, element('segment', attributes, ...sides)));
  }
  for (const [index, part] of parts.entries()) {
    const spaced = (content: XmlNode[] | undefined): XmlNode[] | undefined =>
      content?.length && index < parts.length - 1 ? [...content, spaceAfter(content)] : content;
    setSides(segments[index]!, { ...part, source: spaced(part.source), target: spaced(part.target) });
  }
  if (parts.length === 0) remove(segment);
  record.isRemoved = children(unit, 'segment').length === 0;
}

/** A unit of 1.2 that was read whole. */
export function writeUnit(unit: XmlElement, parts: readonly Part[], place: Place): void {
  const [first] = parts;
  if (!first) return void (place.record.isRemoved = true);
  if (parts.length === 1) {
    addNotes(unit, parts);
    if (first.source) children(unit, 'seg-source').forEach(remove);
    if (first.confidence !== undefined && unit.attributes.extradata?.startsWith('confidence='))
      setAttribute(unit, 'extradata', `confidence=${rounded(first.confidence)}`);
    return setSides(unit, first);
  }
  const [source, target] = ['seg-source', 'target'].map((name) => {
    const mark = element('mrk', { mtype: 'seg', mid: '1' });
    setContent(childOrNew(unit, name), [mark, '']);
    return mark;
  });
  writeMarked(unit, source!, target, parts, place);
}

/** A segment of 1.2 that `mrk` elements mark in `seg-source` and `target`. */
export function writeMarked(
  unit: XmlElement,
  source: XmlElement,
  target: XmlElement | undefined,
  parts: readonly Part[],
  { record }: Place,
): void {
  addNotes(unit, parts);
  const { mid } = source.attributes;
  const idOf = (index: number): string => (index === 0 ? mid! : `${mid}-${index + 1}`);
  const marks = { source, target };
  if (!target && parts.some((part) => part.target?.length)) {
    const holder = childOrNew(unit, 'target');
    marks.target = element('mrk', source.attributes);
    setContent(holder, [...holder.content, ' ', marks.target]);
  }
  for (const side of SIDES) {
    const mark = marks[side];
    if (!mark || (parts.length === 1 && !parts[0]![side])) continue;
    const nodes = parts.flatMap((part, index) => {
      const own = index === 0 ? mark : element('mrk', { ...mark.attributes, mid: idOf(index) });
      setContent(own, [...part[side]!, '']);
      return index === 0 ? [own] : [spaceAfter(parts[index - 1]![side]), own];
    });
    const parent = mark.parent!;
    if (parts.length !== 1)
      setContent(parent, [...parent.content.flatMap((node) => (node === mark ? nodes : node)), '']);
  }

  // Trados describes each segment, and refuses a file in which one has no description.
  const described = children(children(unit, 'seg-defs')[0], 'seg').find(
    ({ attributes }) => attributes.id === mid,
  );
  for (let index = parts.length - 1; described && index > 0; index--)
    setAttribute(insertAfter(described, copyOf(described)), 'id', idOf(index));
  if (described && parts.length === 0) remove(described);

  const divided = childOrNew(unit, 'seg-source');
  record.isRemoved = markedSegments(divided).length === 0;
  const whole = childOrNew(unit, 'source');
  if (parts.length !== 1 || parts[0]!.source) {
    const content = withoutMarks(divided.content);
    if (textOfAtoms(atomsOf(whole)) !== textOfAtoms(atomsOf(divided))) setContent(whole, content);
  }
}

function withoutMarks(nodes: readonly XmlNode[]): XmlNode[] {
  const copies = nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    const content = withoutMarks(node.content);
    if (isMark(node)) return content;
    return { ...element(node.name, node.attributes), content: node.content.length > 0 ? content : [] };
  });
  return [...copies, ''];
}
