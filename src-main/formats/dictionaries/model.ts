import type { Message } from '../../../src-messages/index.ts';
import type { Dictionary, Wordnet } from '../../engines/dictionary/model.ts';

export interface ReadOptions {
  /** Which languages to take from a file that has several, and what to assume for one that names none. */
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

export interface ReadDictionary {
  readonly dictionary: Dictionary;
  /** What the file holds that was left out, a message for each kind with its count. */
  readonly skipped: readonly Message[];
}

export interface WriteOptions {
  /** The application's version. */
  readonly version: string;
  /** For WN-LMF: the wordnet that the senses are linked to. Its linked synsets are enough. */
  readonly wordnet?: Wordnet | undefined;
}
