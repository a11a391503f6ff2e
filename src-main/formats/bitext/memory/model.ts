import type { Side } from '../../../engines/alignment/model.ts';
import type { Languages } from '../../../engines/languages/codes.ts';
import type { Vocabulary, XmlDocument, XmlRecord } from '../../bytes/xml-records.ts';
import { isElement, rawText, type XmlElement, type XmlNode } from '../../bytes/xml-tree.ts';
import type { LeftOut } from '../../documents/left-out.ts';
import type { NativeCodes } from './inline.ts';

/** The place of one pair in a record. A TMX unit has one, and an XLIFF unit has one for each of its segments. */
export interface Slot {
  /** The elements that hold the text, in the direction in which the file is read. */
  readonly holders: Record<Side, XmlElement | undefined>;
  readonly natives?: NativeCodes;
  /** Only Slovnik writes it. */
  readonly confidence: number | undefined;
  /** Whether the file itself says that this is not translated. */
  readonly isUntranslated?: boolean;
  /** Whether it says that this is not to be translated, as Trados does of a document's structure. */
  readonly isProtected?: boolean;
  readonly notes: readonly XmlElement[];
  /** Puts pairs in the place of the one that was read. With none, it removes that one. */
  write(parts: readonly Part[], place: Place): void;
}

/** A side that is not given stays as it is, and an empty one has no text. */
export interface Part extends Partial<Record<Side, XmlNode[]>> {
  readonly confidence: number | undefined;
  /** Those of the units that were joined to this one. */
  readonly notes: readonly XmlElement[];
}

export interface Place {
  readonly document: XmlDocument;
  readonly record: XmlRecord;
  /** Whether the source was divided, or joined to another. */
  readonly isRedivided: boolean;
}

export interface Reading {
  readonly languages: Languages;
  readonly leftOut: LeftOut;
  /** Collects the language codes of the file. */
  readonly seen: Set<string>;
}

export interface MemoryFormat {
  readonly vocabulary: Vocabulary;
  /** The function that finds the slots of each record, and must be given the records in order. */
  reader(reading: Reading): (record: XmlElement, around: readonly XmlElement[]) => Slot[];
  /** Makes a tag fit to stand among those of another unit. `distance` differs for each unit that is joined to it. */
  moveTag(tag: XmlElement, distance: number, shown: string): void;
}

export function descendants(nodes: readonly XmlNode[] = []): XmlElement[] {
  return nodes.filter(isElement).flatMap((node) => [node, ...descendants(node.content)]);
}

/** The notes that are not yet among those of a unit. */
export function newNotes(notes: readonly XmlElement[], own: readonly XmlElement[]): XmlElement[] {
  const key = (note: XmlElement): string => `${note.name} ${note.attributes.type} ${rawText(note)}`;
  const known = new Set(own.map(key));
  return notes.filter((note) => !known.has(key(note)) && known.add(key(note)));
}
