import type { Languages } from './languages/codes.ts';

/**
 * An imported dictionary or translation memory, cut into its records. A file from another program holds more than
 * Slovnik models, so an export in the same format is made from these records and not from the fields read from them.
 */
export interface OriginalFile {
  readonly format: string;
  readonly name: string;
  /** The direction in which it was read. */
  readonly languages: Languages;
  /** Set where that is against the file's own direction, so that its headwords are shown as translations. */
  readonly isReversed?: boolean;
  /** All that is outside the records (header, licence, encoding, line ends), in a form that only the format's code reads. */
  readonly frame: string;
  /** In the file's order, with those that are not shown. */
  readonly records: readonly OriginalRecord[];
  /** The records that an export of some entries leaves out, so that the others must not point to them. */
  readonly omitted?: readonly OriginalRecord[] | undefined;
  /** The files that came with it, such as ranges, writing systems and media, by their paths in the archive. */
  readonly companions: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

export interface OriginalRecord {
  /** The record's source text. */
  readonly text: string;
  /** The ids of the articles or pairs read from it. A deleted record, or one in other languages, has none. */
  readonly ids: readonly string[];
  /** Set for what has no ids because it is no entry, such as a comment between two or a synset that they share. */
  readonly isSupporting?: boolean;
}
