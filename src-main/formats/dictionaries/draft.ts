import type { Message } from '../../../src-messages/index.ts';
import type {
  Article,
  CrossReference,
  Grammar,
  OtherField,
  Subentry,
  Translation,
  UsageExample,
} from '../../engines/dictionary/model.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import type { GivenLanguages } from '../file-languages.ts';
import { baseName } from './file-set.ts';

interface DraftAnnotations {
  id?: string;
  partOfSpeech?: string;
  grammar?: Grammar;
  labels: string[];
  notes: string[];
  references?: CrossReference[];
  doNotPublish?: boolean;
  otherFields?: OtherField[];
}

/** A sense while a reader fills it. */
export interface DraftSense extends DraftAnnotations {
  translations: Translation[];
  definition?: string;
  examples: UsageExample[];
  synset?: string;
}

export interface DraftArticle extends DraftAnnotations {
  headword: string;
  lexeme?: string;
  homograph?: number;
  variants?: readonly string[];
  pronunciation?: string;
  senses: DraftSense[];
  subentries?: (DraftArticle & Pick<Subentry, 'kind'>)[];
}

/** A dictionary in its file's own direction, with what the file says about itself. */
export interface Draft {
  readonly format: string;
  readonly title?: string | undefined;
  /** The languages that the file declares. A request for others is refused. */
  readonly declared?: GivenLanguages | undefined;
  /** The languages that its name or title suggests. A request for others overrules them. */
  readonly suggested?: GivenLanguages | undefined;
  readonly articles: readonly Article[];
  readonly skipped: readonly Message[];
  /** For a format that can be written back. */
  readonly original?: Pick<OriginalFile, 'format' | 'frame' | 'records'>;
}

/** What a subentry is taken for where its file does not say. */
export function kindOf(headword: string): Subentry['kind'] {
  return headword.includes(' ') ? 'idiom' : 'derived';
}

export function emptySense(): DraftSense {
  return { translations: [], labels: [], notes: [], examples: [] };
}

export function emptyArticle(headword: string): DraftArticle {
  return { headword, labels: [], notes: [], senses: [] };
}

/** A message for each kind of which anything was left out. */
export function skippedMessages(counts: Partial<Record<Message['id'], number>>): Message[] {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([id, count]) => ({ id: id as Message['id'], values: { count } }));
}

/** Tells that what a file says about itself, such as its authors and licence, is not carried. */
export function lostHeader(file: string): Message {
  return { id: 'loss.header', values: { file: baseName(file) } };
}
