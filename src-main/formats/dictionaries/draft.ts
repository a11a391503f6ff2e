import type { Message } from '../../../src-messages/index.ts';
import type { Article, Translation, UsageExample } from '../../engines/dictionary/model.ts';
import type { GivenLanguages } from '../file-languages.ts';

/** A sense while a reader fills it. */
export interface DraftSense {
  id?: string;
  translations: Translation[];
  definition?: string;
  labels: string[];
  notes: string[];
  examples: UsageExample[];
  synset?: string;
}

export interface DraftArticle {
  id?: string;
  headword: string;
  variants?: readonly string[];
  pronunciation?: string;
  partOfSpeech?: string;
  labels: string[];
  notes: string[];
  senses: DraftSense[];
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
