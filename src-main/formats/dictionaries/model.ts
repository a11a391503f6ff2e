import type { Message } from '../../../src-messages/index.ts';
import type { Dictionary, Wordnet } from '../../engines/dictionary/model.ts';
import type { OriginalFile } from '../../engines/original-file.ts';

export interface ReadOptions {
  /** Which languages to take from a file that has several, and what to assume for one that names none. */
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

export interface ReadDictionary {
  readonly dictionary: Dictionary;
  /** What the file holds that was left out, a message for each kind with its count. */
  readonly skipped: readonly Message[];
  /** For a format that can be written back. Every article then has an id, the same each time the file is read. */
  readonly original?: OriginalFile;
}

export interface WriteOptions {
  /** The application's version. */
  readonly version: string;
  /** For WN-LMF: the wordnet that the senses are linked to. Its linked synsets are enough. */
  readonly wordnet?: Wordnet | undefined;
  /**
   * The file that the dictionary was read from, if it is in the format being written. An article that reads as its
   * record does is written as it came, an edited one is that record with the edited fields changed, and one with no
   * record is added. A record's article that the dictionary lacks has been deleted by the user.
   */
  readonly original?: OriginalFile | undefined;
  /** With `original`: leaves out the records that are unchanged. Default false. */
  readonly onlyChanged?: boolean;
}
