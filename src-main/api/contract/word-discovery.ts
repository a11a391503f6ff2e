import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import { baseLanguage } from '../../engines/languages/codes.ts';
import type { Round, Segmentation } from '../../engines/word-discovery/index.ts';
import {
  LINK_FUNCTIONS,
  WORD_METHODS,
  type DiscoverySettings,
} from '../../engines/word-discovery/methods.ts';
import type { WordContext } from '../../jobs/word-discovery/contexts.ts';
import { ENTRY_STATUSES, type EntryStatus, type Page, type Resource } from '../../store/records.ts';
import type { Word } from '../../store/word-discovery/records.ts';
import { WORD_TABLES } from '../../store/word-discovery/schema.ts';
import {
  encoding,
  id,
  index,
  language as anyLanguage,
  line,
  range,
  returns,
  upload,
  type Download,
} from './common.ts';

export type * from '../../store/word-discovery/records.ts';
export type { DiscoverySettings, Round, Segmentation, WordContext };

/** What a project has for discovering the words of a language. */
export interface WordSources {
  readonly texts: readonly Resource[];
  readonly lists: readonly Resource[];
  /** Those of the last discovery, or else the defaults. */
  readonly settings: DiscoverySettings;
  readonly defaults: DiscoverySettings;
  readonly discovery: {
    readonly madeAt: number;
    readonly rounds: readonly Round[];
    /** Texts have been added or removed since. */
    readonly isStale: boolean;
  } | null;
}

/** A place in a filtered list, with the word there. */
export interface WordAt {
  readonly index: number;
  readonly total: number;
  readonly word: Word | null;
}

/** All varieties of a language share one list of words. */
const language = anyLanguage.transform(baseLanguage);
const status = z.enum(ENTRY_STATUSES);
const key = z.string().min(1);
const filter = z.strictObject({
  status: z.union([z.literal('all'), status]),
  search: z.string(),
  order: z.enum(['score', 'frequency', 'alphabet']),
  novelty: z.enum(['any', 'new', 'known']),
  length: z.enum(['any', 'one', 'several', 'two', 'more']),
  minCount: index,
});
const threshold = z.number().min(-100).max(100);
const settings = z.strictObject({
  method: z.enum(WORD_METHODS),
  minCount: id,
  link: z.enum(LINK_FUNCTIONS),
  startThreshold: threshold,
  endThreshold: threshold,
  thresholdStep: z.number().min(0.01).max(100),
  minLink: threshold,
});
const files = z.array(upload).min(1);
/** A filter stands for the words that it shows. Rejected ones are always left out. */
const scope = z.union([z.literal('accepted'), filter]);

export const wordsMethods = {
  'words.languages': returns<string[]>().given({}),
  'words.sources': returns<WordSources>().given({ language }),
  /** Returns the language's code as the project keeps it, the files that were there already, and what was not read. */
  'words.addTexts': returns<{ language: string; repeated: string[]; leftOut: Message[] }>().given({
    language,
    files,
    encoding,
  }),
  /** Adds the Vietnamese Declaration of Human Rights, and discovers its words. */
  'words.addSample': returns().given({}),
  'words.addLists': returns<{ leftOut: Message[] }>().given({ language, files }),
  'words.remove': returns().given({ language, kind: z.enum(['text', 'list']), id }),
  /** Returns the number of words found. */
  'words.discover': returns<number>().given({ language, settings: settings.partial().optional() }),

  'words.counts': returns<Record<EntryStatus, number>>().given({ language }),
  'words.list': returns<Page<Word>>().given({ language, filter, ...range }),
  /** The word at a place in the filtered list, or at the nearest place that there is. */
  'words.at': returns<WordAt>().given({ language, filter, index }),
  'words.locate': returns<number | null>().given({ language, filter, key }),
  /** Returns the word to review next. */
  'words.decide': returns<WordAt>().given({ language, filter, key, status }),
  /** Returns the number of words that changed. */
  'words.decideAll': returns<number>().given({ language, filter, status }),
  /** Decides on a word as written, whether it was discovered or not. Returns its key. */
  'words.declare': returns<string>().given({
    language,
    word: line,
    status: z.enum(['accepted', 'rejected']),
  }),
  'words.export': returns<Download>().given({
    language,
    scope,
    format: z.enum(['txt', 'tsv', 'csv', 'xlsx']),
  }),
  /** Makes headwords, to be reviewed, in the dictionary into `to`. It counts those added and those already there. */
  'words.toDictionary': returns<{ added: number; present: number }>().given({
    language,
    scope,
    to: anyLanguage,
  }),

  'words.segment': returns<Segmentation & { text: string }>().given({ language, text: z.string() }),
  /** The text with the syllables of each word joined by `_`. */
  'words.exportSegmented': returns<Download>().given({ language, text: z.string() }),

  /** A topic of its own, since no decision changes the answer. */
  'wordContexts.find': returns<{ items: WordContext[]; hasMore: boolean }>().given({
    language,
    key,
    limit: range.limit,
  }),
};

export const wordsTopics = { words: ['text_pairs', ...WORD_TABLES], wordContexts: [] } as const;
