/** XLIFF 1.2, with the dialects of Trados and memoQ, and XLIFF 2: a pair for each unit, or for each of its segments. */
import type { Side } from '../../../engines/alignment/model.ts';
import { children, rawText, setAttribute, type XmlElement } from '../../bytes/xml-tree.ts';
import { parseConfidence } from '../../tables/language-columns.ts';
import { sideFinder } from '../languages.ts';
import type { NativeCodes } from './inline.ts';
import { descendants, type MemoryFormat, type Part, type Slot } from './model.ts';
import {
  markedSegments,
  notesOf,
  UNTRANSLATED,
  writeMarked,
  writeSegment,
  writeUnit,
} from './xliff-edits.ts';

const sidesOf = (parent: XmlElement): Slot['holders'] => ({
  source: children(parent, 'source')[0],
  target: children(parent, 'target')[0],
});

function swapped<Sides extends Partial<Record<Side, unknown>>>(sides: Sides): Sides {
  return { ...sides, source: sides.target, target: sides.source };
}

type Segment = Pick<Slot, 'holders' | 'write'> & { readonly parent: XmlElement };

/** In the file's own direction. */
function segmentsOf(unit: XmlElement): Segment[] {
  if (unit.name === 'unit') {
    return children(unit, 'segment').map((parent) => ({
      parent,
      holders: sidesOf(parent),
      write: (parts, place) => writeSegment(unit, parent, parts, place),
    }));
  }
  const holders = sidesOf(unit);
  const sources = markedSegments(children(unit, 'seg-source')[0]);
  const targets = new Map(markedSegments(holders.target).map((mark) => [mark.attributes.mid, mark]));
  if (sources.length === 0 || targets.size === 0)
    return [{ parent: unit, holders, write: (parts, place) => writeUnit(unit, parts, place) }];
  return sources.map((source) => {
    const target = targets.get(source.attributes.mid);
    return {
      parent: unit,
      holders: { source, target },
      write: (parts, place) => writeMarked(unit, source, target, parts, place),
    };
  });
}

export const XLIFF: MemoryFormat = {
  // Trados defines its tags in the header. Read as a record, the definitions come before the units that use them.
  vocabulary: { format: 'XLIFF', roots: ['xliff'], records: ['trans-unit', 'unit', 'tag-defs'] },
  reader({ languages, leftOut, seen }) {
    const findSides = sideFinder(languages);
    let definitions = new Map<string | undefined, string>();
    return (unit, around) => {
      if (unit.name === 'tag-defs') {
        const tags = children(unit, 'tag');
        definitions = new Map(tags.map((tag) => [tag.attributes.id, rawText(children(tag, 'ph', 'st')[0])]));
        return [];
      }
      const inherited = (...names: string[]): string | undefined =>
        [...around, unit].flatMap(({ attributes }) => names.flatMap((name) => attributes[name] ?? [])).at(-1);
      const [defined, data] = [definitions, children(children(unit, 'originalData')[0], 'data')];
      const natives: NativeCodes = ({ attributes: { id, dataRef } }) =>
        dataRef ? rawText(data.find(({ attributes }) => attributes.id === dataRef)) : defined.get(id);
      const notes = notesOf(unit);
      const segments = segmentsOf(unit);
      const suggestions = descendants(unit.content).filter(({ name }) => /^(alt-trans|match)$/.test(name));
      leftOut.add('suggestions', suggestions.length);
      if (notes.length > 0) leftOut.add('unitDetails');

      return segments.flatMap(({ parent, holders, write }): Slot[] => {
        const { source, target } = sidesOf(parent);
        const from =
          source?.attributes['xml:lang'] ?? inherited('source-language', 'srcLang') ?? languages.from;
        const to = target?.attributes['xml:lang'] ?? inherited('target-language', 'trgLang');
        const codes = to ? [from, to] : [from];
        for (const code of codes) seen.add(code);
        const places = findSides(codes);
        if (!places.includes(0) || (to && !places.includes(1))) {
          leftOut.add('otherUnits');
          return [];
        }
        const isForward = places[0] === 0;
        const state = target?.attributes.state ?? parent.attributes.state ?? '';
        return [
          {
            holders: isForward ? holders : swapped(holders),
            natives,
            confidence: parseConfidence(/^confidence=(.+)/.exec(unit.attributes.extradata ?? '')?.[1]),
            isUntranslated: UNTRANSLATED.test(state),
            isProtected: inherited('translate') === 'no',
            notes,
            write: (parts, place) => write(isForward ? parts : parts.map(swapped<Part>), place),
          },
        ];
      });
    };
  },
  moveTag(tag, distance, shown) {
    // In 1.2 an id may repeat, and Trados finds the tag's definition by it.
    let unit: XmlElement | undefined = tag;
    while (unit && !unit.name.endsWith('unit')) unit = unit.parent;
    if (unit?.name !== 'unit') return;
    for (const [name, value] of Object.entries(tag.attributes)) {
      if (name === 'id' || name === 'startRef') setAttribute(tag, name, `${value}-u${distance}`);
      else if (name.startsWith('dataRef')) setAttribute(tag, name, undefined);
    }
    if (tag.name === 'ph' && shown) setAttribute(tag, 'equiv', shown);
  },
};
