/** What an XML format supplies, so that read-kept.ts can read it and write-kept.ts can write it, anew or back. */
import type { Article, CrossReference, Subentry } from '../../../engines/dictionary/model.ts';
import type { Vocabulary, XmlDocument, XmlRecord } from '../../bytes/xml-records.ts';
import type { DictionaryFormat } from '../formats.ts';
import type { Field } from './fields.ts';
import type { Direction, LanguageSurvey } from './language-survey.ts';
import type { Omissions } from './omissions.ts';

/** An article as a format has it. Where entries do not nest, a subentry is an entry that names its parent. */
export interface Entry extends Article {
  readonly parent?: { readonly id: string; readonly kind: Subentry['kind'] } | undefined;
}

/** Where an entry is in a document. It holds no tree, since those of a long document are not kept. */
export interface Place {
  readonly records: readonly XmlRecord[];
  /** Its `id` is empty if the file gives none. */
  view(): Field<Entry>;
  remove(): void;
}

export interface Binding {
  readonly title: string;
  readonly places: readonly Place[];
  /** Adds an entry, which has its id and those of its senses. */
  add(entry: Entry): void;
  /** Whether a record that is no entry holds parts of entries. */
  supports?(record: XmlRecord): boolean;
  /** Called after all the edits, with the ids in the records that were left out of the document. */
  finish?(omitted: readonly string[]): void;
}

export interface Ids {
  /** An id for a new element: the given one if it is free, and otherwise one made from `base`. */
  claim(given: string | undefined, base: string): string;
  /** Whether the file has or will have an element with this id. */
  has(id: string): boolean;
  /** The id of what a reference means, by its own id or else by a headword that only one entry has. */
  targetOf(reference: CrossReference): string | undefined;
}

export interface Context {
  readonly document: XmlDocument;
  readonly direction: Direction;
  readonly omissions: Omissions;
  readonly ids: Ids;
  /** False while a new file is written. */
  readonly isImported: boolean;
}

export interface XmlFormat {
  readonly id: DictionaryFormat;
  readonly vocabulary: Vocabulary;
  /** Whether headwords and translations differ in kind, so that the other direction needs reversing. */
  readonly isOneWay: boolean;
  readonly nestsEntries: boolean;
  /** The id of a new sense, from a name for it. */
  senseId?(name: string, direction: Direction): string;
  survey(document: XmlDocument): { readonly languages: LanguageSurvey; bind(context: Context): Binding };
}
