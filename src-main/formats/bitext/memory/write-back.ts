/**
 * Writes a memory as it came, changed only where its pairs were. Each side of a link names the pairs of the memory that
 * its sentences came from. Links that share a pair on a side form a run, whose tags are dealt out among them. A link
 * is then written in the place of its first pair, and a pair in whose place no link is written is removed.
 */
import { SIDES, type Side } from '../../../engines/alignment/model.ts';
import type { OriginalFile } from '../../../engines/original-file.ts';
import { encodeXml, wholeText, XmlDocument, type XmlRecord } from '../../bytes/xml-records.ts';
import type { XmlNode } from '../../bytes/xml-tree.ts';
import { LeftOut } from '../../documents/left-out.ts';
import type { SegmentPair } from '../segment-pair.ts';
import { atomsOf } from './inline.ts';
import { keepTags } from './keep-tags.ts';
import type { Part, Slot } from './model.ts';
import { MEMORY_FORMATS, type MemoryFormatId } from './read.ts';

export interface MemoryLink extends SegmentPair {
  /** For each sentence, the number of the pair that it came from. */
  readonly origins: Record<Side, readonly number[]>;
  /** A link that is not wanted still says where the text of its pairs went. */
  readonly isWanted: boolean;
}

interface Run {
  readonly links: MemoryLink[];
  readonly first: number;
  /** Past its last pair. Pairs that no sentence names any more were joined to the one before. */
  end: number;
}

function runsOf(links: readonly MemoryLink[], side: Side, pairs: number): Run[] {
  const runs: Run[] = [];
  for (const link of links) {
    const origins = link.origins[side];
    if (!link[side] || origins.length === 0) continue;
    const last = runs.at(-1);
    if (!last || origins[0]! >= last.end) runs.push({ links: [], first: origins[0]!, end: 0 });
    const run = runs.at(-1)!;
    run.links.push(link);
    run.end = origins.reduce((end, origin) => Math.max(end, origin + 1), run.end);
  }
  return runs.map((run, index) => ({ ...run, end: runs[index + 1]?.first ?? pairs }));
}

/** The editor turns no-break spaces into plain ones, which alone is no change. */
function isSameText(one: string, other: string): boolean {
  return one === other || one.replace(/\s+/g, ' ') === other.replace(/\s+/g, ' ');
}

const homeOf = ({ origins }: MemoryLink): number => origins.source[0] ?? origins.target[0]!;

/** A kept memory with nothing changed. */
export function unchangedMemory(original: OriginalFile): Uint8Array {
  return encodeXml(wholeText(original));
}

/** `pairs` are those that were read from the memory. `onlyLinks` also removes the units that gave none. */
export function writeBack(
  original: OriginalFile,
  pairs: readonly SegmentPair[],
  links: readonly MemoryLink[],
  onlyLinks = false,
): Uint8Array {
  const format = MEMORY_FORMATS[original.format as MemoryFormatId];
  const runs = {
    source: runsOf(links, 'source', pairs.length),
    target: runsOf(links, 'target', pairs.length),
  };
  const homes = Map.groupBy(
    links.filter((link) => link.isWanted),
    homeOf,
  );
  const numbersIn = ({ first, end }: Run, side: Side): number[] =>
    Array.from({ length: end - first }, (_, offset) => first + offset).filter((at) => pairs[at]![side]);
  const isUntouched = (run: Run, side: Side): boolean =>
    run.links.length === 1 &&
    homeOf(run.links[0]!) === run.first &&
    (homes.get(run.first)?.length ?? 1) === 1 &&
    numbersIn(run, side).length === 1 &&
    isSameText(run.links[0]![side], pairs[run.first]![side]);
  const touched = SIDES.flatMap((side) =>
    runs[side].filter((run) => !isUntouched(run, side)).map((run) => ({ run, side })),
  );

  // Only the records that change are held as trees.
  const changing = new Set(touched.flatMap(({ run, side }) => numbersIn(run, side)));
  for (const [number, { source, target, confidence }] of pairs.entries()) {
    const [link, second] = homes.get(number) ?? [];
    const isRated = confidence !== undefined && confidence !== link?.confidence;
    if (!link || second || isRated || !isSameText(link.source, source) || !isSameText(link.target, target))
      changing.add(number);
  }
  if (changing.size === 0 && !onlyLinks) return unchangedMemory(original);

  const { document, idsOf } = XmlDocument.join(original, format.vocabulary);
  const slotsOf = format.reader({ languages: original.languages, leftOut: new LeftOut(), seen: new Set() });
  const places = new Map<number, { slot: Slot; record: XmlRecord }>();
  const unread: { slot: Slot; record: XmlRecord }[] = [];
  for (const record of document.records) {
    const ids = idsOf(record);
    document.keepsTrees = ids.some((id) => (id ? changing.has(Number(id)) : onlyLinks));
    const slots = slotsOf(document.treeOf(record), record.around);
    if (onlyLinks && slots.length === 0 && record.name !== 'tag-defs') record.isRemoved = true;
    for (const [index, slot] of slots.entries()) {
      if (!ids[index] && onlyLinks) unread.push({ slot, record });
      else if (ids[index] && changing.has(Number(ids[index])))
        places.set(Number(ids[index]), { slot, record });
    }
  }

  const contents = { source: new Map<MemoryLink, XmlNode[]>(), target: new Map<MemoryLink, XmlNode[]>() };
  const redivided = new Set<number>();
  const joined = new Map<MemoryLink, number[]>();
  for (const { run, side } of touched) {
    const numbers = numbersIn(run, side);
    const wanted = run.links.filter((link) => link.isWanted);
    if (wanted.length === 0) continue;
    const home = homeOf(wanted[0]!);
    const segments = numbers.map((number) => {
      const { slot, record } = places.get(number)!;
      const atoms = atomsOf(slot.holders[side], slot.natives);
      if (record !== places.get(home)?.record)
        for (const { kind, node, shown } of atoms)
          if (kind === 'code' || kind === 'open') format.moveTag(node, Math.abs(number - home), shown);
      return atoms;
    });
    const texts = run.links.map((link) => link[side]);
    for (const [index, content] of keepTags(segments, texts).entries())
      contents[side].set(run.links[index]!, content);
    if (side === 'target' || run.links.length + numbers.length === 2) continue;
    for (const number of numbers) {
      redivided.add(number);
      const heir = wanted.findLast((link) => homeOf(link) < number);
      if (heir && !homes.has(number)) joined.set(heir, [...(joined.get(heir) ?? []), number]);
    }
  }

  for (const [number, { slot, record }] of places) {
    const all = homes.get(number) ?? [];
    const parts = all.map((link): Part => {
      const contentOf = (side: Side): XmlNode[] | undefined => {
        if (link[side]) return contents[side].get(link);
        return pairs[number]![side] || all.length > 1 ? [] : undefined;
      };
      const notes = (joined.get(link) ?? []).flatMap((other) => places.get(other)!.slot.notes);
      return { source: contentOf('source'), target: contentOf('target'), confidence: link.confidence, notes };
    });
    slot.write(parts, { document, record, isRedivided: redivided.has(number) });
  }
  for (const { slot, record } of unread) slot.write([], { document, record, isRedivided: false });
  return encodeXml(document.write());
}
