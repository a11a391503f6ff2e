/** TMX 1.1 to 1.4: a pair for each unit in the two languages. */
import { SIDES, type Side } from '../../../engines/alignment/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import {
  children,
  copyOf,
  element,
  insert,
  rawText,
  remove,
  rename,
  setAttribute,
  setContent,
  type XmlElement,
  type XmlNode,
} from '../../bytes/xml-tree.ts';
import { parseConfidence } from '../../tables/language-columns.ts';
import { sideFinder } from '../languages.ts';
import { rounded } from '../segment-pair.ts';
import { CONFIDENCE } from '../tmx.ts';
import { descendants, newNotes, type MemoryFormat, type Part, type Place, type Slot } from './model.ts';

/** Which variant of a unit is in each language, or -1. */
type Places = Record<Side, number>;

const codeOf = ({ attributes }: XmlElement): string => attributes['xml:lang'] ?? attributes.lang ?? '';
const isConfidence = ({ attributes }: XmlElement): boolean => attributes.type === CONFIDENCE;
const notesOf = (unit: XmlElement): XmlElement[] =>
  children(unit, 'note', 'prop').filter((note) => !isConfidence(note));

/** Some tools put the text straight into the variant. */
function holderOf(variant: XmlElement | undefined): XmlElement | undefined {
  return children(variant, 'seg')[0] ?? variant;
}

function hasDetails(part: XmlElement): boolean {
  return notesOf(part).length > 0 || Object.keys(part.attributes).some((name) => !name.endsWith('lang'));
}

export const TMX: MemoryFormat = {
  vocabulary: { format: 'TMX', roots: ['tmx'], records: ['tu'] },
  reader({ languages, leftOut, seen }) {
    const findSides = sideFinder(languages);
    // A side that a unit gains is labelled as the units before it are.
    let labels = languages;
    return (unit): Slot[] => {
      const variants = children(unit, 'tuv');
      const codes = variants.map(codeOf);
      for (const code of codes) seen.add(code);
      const [source, target] = findSides(codes);
      const found = Number(source >= 0) + Number(target >= 0);
      const isForOthers = found < 2 && codes.some((code) => code !== codes[Math.max(source, target)]);
      if (found === 0 || isForOthers) {
        leftOut.add('otherUnits');
        return [];
      }
      leftOut.add('otherTranslations', variants.length - found);
      if (hasDetails(unit) || variants.some(hasDetails)) leftOut.add('unitDetails');
      const own = (labels = { from: codes[source] ?? labels.from, to: codes[target] ?? labels.to });
      return [
        {
          holders: { source: holderOf(variants[source]), target: holderOf(variants[target]) },
          confidence: parseConfidence(rawText(children(unit, 'prop').find(isConfidence)).trim()),
          notes: notesOf(unit),
          write: (parts, place) => writeUnits(unit, { source, target }, own, parts, place),
        },
      ];
    };
  },
  moveTag(tag, distance) {
    const { i } = tag.attributes;
    if (i !== undefined) setAttribute(tag, 'i', `${distance}0${i.padStart(2, '0')}`);
  },
};

/**
 * Each part after the first is a copy of the unit, with its dates and notes. Other translations fit only the source as
 * it was, so where that is divided or joined, they stay with it in a unit of their own.
 */
function writeUnits(
  unit: XmlElement,
  places: Places,
  labels: Languages,
  parts: readonly Part[],
  { document, record, isRedivided }: Place,
): void {
  const othersIn = (tree: XmlElement): XmlElement[] =>
    children(tree, 'tuv').filter((_, at) => at !== places.source && at !== places.target);
  const staysForOthers = isRedivided && othersIn(unit).length > 0;
  if (staysForOthers) {
    const target = children(unit, 'tuv')[places.target];
    if (target) remove(target);
  } else record.isRemoved = parts.length === 0;

  for (const [index, part] of parts.entries()) {
    const number = index + Number(staysForOthers) + 1;
    if (number === 1) {
      fill(unit, places, labels, part);
      continue;
    }
    const copy = document.treeOf({ ...record, tree: undefined });
    const others = othersIn(copy);
    fill(copy, places, labels, part);
    others.forEach(remove);
    if (copy.attributes.tuid) setAttribute(copy, 'tuid', `${copy.attributes.tuid}-${number}`);
    document.addAfter(record, copy);
  }
}

function fill(unit: XmlElement, places: Places, labels: Languages, part: Part): void {
  const variants = children(unit, 'tuv');
  const now = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  for (const note of newNotes(part.notes, notesOf(unit))) insert(unit, copyOf(note), variants[0]);
  for (const side of SIDES) {
    const [content, known] = [part[side], variants[places[side]]];
    if (!content) continue;
    if (content.length === 0) {
      if (known) remove(known);
      continue;
    }
    const attribute = variants[0]!.attributes.lang ? 'lang' : 'xml:lang';
    const label = side === 'source' ? labels.from : labels.to;
    const variant = known ?? insert(unit, element('tuv', { [attribute]: label }, element('seg')));
    setContent(holderOf(variant)!, [...content, '']);
    isolateUnpaired(content);
    for (const dated of [variant, unit])
      if (dated.attributes.changedate) setAttribute(dated, 'changedate', now);
  }
  const confidence = children(unit, 'prop').find(isConfidence);
  if (confidence && part.confidence !== undefined) {
    const value = rounded(part.confidence);
    if (value !== parseConfidence(rawText(confidence).trim())) setContent(confidence, [String(value)]);
  }
}

/** A tag whose partner has gone to another unit must be an isolated one. */
function isolateUnpaired(content: readonly XmlNode[]): void {
  const paired = descendants(content).filter(({ name }) => name === 'bpt' || name === 'ept');
  for (const [tag, partner] of Map.groupBy(paired, ({ attributes }) => attributes.i).values()) {
    if (partner) continue;
    setAttribute(tag!, 'i', undefined);
    setAttribute(tag!, 'pos', tag!.name === 'bpt' ? 'begin' : 'end');
    rename(tag!, 'it');
  }
}
