/** Translation memories in XML. A memory is read as pairs, and can be kept whole for write-back.ts to export. */
import { baseLanguage, type Languages } from '../../../engines/languages/codes.ts';
import type { OriginalFile } from '../../../engines/original-file.ts';
import { Problem } from '../../../engines/problem.ts';
import { walkRecords, XmlDocument } from '../../bytes/xml-records.ts';
import { isElement, type XmlElement } from '../../bytes/xml-tree.ts';
import type { LeftOut } from '../../documents/left-out.ts';
import { listLanguages } from '../../file-languages.ts';
import { isUntranslatedCopy, segmentPair, type SegmentPair } from '../segment-pair.ts';
import { atomsOf, isDeletion, textOfAtoms } from './inline.ts';
import type { MemoryFormat, Slot } from './model.ts';
import { TMX } from './tmx.ts';
import { XLIFF } from './xliff.ts';

/** By the name of the root element. */
export const MEMORY_FORMATS = { tmx: TMX, xliff: XLIFF } satisfies Record<string, MemoryFormat>;

export type MemoryFormatId = keyof typeof MEMORY_FORMATS;

export function isMemoryFormat(name: string | undefined): name is MemoryFormatId {
  return name === 'tmx' || name === 'xliff';
}

function textOf({ natives }: Slot, holder: XmlElement | undefined, leftOut: LeftOut): string {
  const atoms = atomsOf(holder, natives);
  for (const { kind, shown, node } of atoms) {
    if (kind === 'text' || kind === 'close' || shown) continue;
    leftOut.add(isElement(node) && isDeletion(node) ? 'deleted' : 'tags');
  }
  return textOfAtoms(atoms);
}

/**
 * The pairs of a memory. With `keeps`, also the file itself: a record's `ids` hold, for each of its slots, the number of
 * its pair, or nothing if it gave none.
 */
export function parseMemory(
  file: { name: string; text: string; format: MemoryFormatId },
  languages: Languages,
  leftOut: LeftOut,
  keeps = false,
): { pairs: SegmentPair[]; original?: OriginalFile } {
  const { name, text, format } = file;
  const { vocabulary, reader } = MEMORY_FORMATS[format];
  const pairs: SegmentPair[] = [];
  const seen = new Set<string>();
  const slotsOf = reader({ languages, leftOut, seen });
  const isOneLanguage = baseLanguage(languages.from) === baseLanguage(languages.to);
  const read = (record: XmlElement, around: readonly XmlElement[]): string[] =>
    slotsOf(record, around).map((slot) => {
      const { holders, confidence, isUntranslated, isProtected } = slot;
      const [source, target] = [textOf(slot, holders.source, leftOut), textOf(slot, holders.target, leftOut)];
      if (!source && !target) return '';
      if (isProtected && (!source || !target || source === target)) {
        leftOut.add('untranslated');
        return '';
      }
      const isTrusted = isOneLanguage || confidence !== undefined;
      if (isUntranslated ? source === target : !isTrusted && isUntranslatedCopy(source, target)) {
        leftOut.add('copies');
        return '';
      }
      return String(pairs.push(segmentPair(source, target, confidence)) - 1);
    });

  let original: OriginalFile | undefined;
  if (keeps) {
    const document = new XmlDocument(name, text, vocabulary);
    const cut = document.cut((record) => ({ ids: read(document.treeOf(record), record.around) }));
    original = { format, name, languages, ...cut, companions: [] };
  } else walkRecords(name, text, vocabulary, read);

  const isWhole = pairs.some((pair) => pair.source) && pairs.some((pair) => pair.target);
  if (!isWhole && leftOut.has('otherUnits')) {
    const { from, to } = languages;
    throw new Problem('file.otherLanguages', { file: name, from, to, found: listLanguages(seen) });
  }
  return { pairs, original };
}
