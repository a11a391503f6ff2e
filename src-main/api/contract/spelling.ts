import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { VARIETY_IDS } from '../../engines/languages/spellings.ts';
import {
  WORD_GROUPS,
  type Occurrence,
  type UnknownFilter,
  type WordGroup,
} from '../../engines/proofreading/model.ts';
import type { ListedUnknown, Misspelling, SpellingSummary, UnknownAt } from '../../jobs/spelling/checker.ts';
import type { Page } from '../../store/records.ts';
import { OWN_WORD_KINDS, type OwnWord, type TextRef } from '../../store/spelling/records.ts';
import { SPELLING_TABLES } from '../../store/spelling/schema.ts';
import { id, index, language, line, range, returns, upload, type Download } from './common.ts';

export type * from '../../store/spelling/records.ts';
export type { ListedUnknown, Misspelling, Occurrence, SpellingSummary, UnknownAt, UnknownFilter, WordGroup };

export interface SpellingText extends TextRef {
  readonly title: string;
  readonly language: string;
  /** Those of its pair. */
  readonly languages: Languages;
  readonly hasDictionary: boolean;
}

const text = z.strictObject({ pair: id, side: z.enum(['source', 'target']) });
const filter = z.strictObject({
  search: z.string(),
  capitals: z.enum(['any', 'always', 'not']),
  group: z.enum(WORD_GROUPS).optional(),
});
const key = z.string().min(1);
const kind = z.enum(OWN_WORD_KINDS);

export const spellingMethods = {
  'spelling.texts': returns<SpellingText[]>().given({}),
  'spelling.summary': returns<SpellingSummary>().given({ text }),
  /** Sets the spelling by which a text is checked. With null it is detected. */
  'spelling.setVariety': returns().given({ text, variety: z.enum(VARIETY_IDS).nullable() }),
  /** Likely typos come first, and then the other groups. */
  'spelling.words': returns<Page<ListedUnknown>>().given({ text, filter, ...range }),
  /** The word at a place in the filtered list, or at the nearest place that there is, at one of its occurrences. */
  'spelling.at': returns<UnknownAt>().given({ text, filter, index, occurrence: index }),
  'spelling.locate': returns<number | null>().given({ text, filter, key }),
  'spelling.occurrences': returns<Page<Occurrence>>().given({ text, key, ...range }),
  /** Returns the number of occurrences replaced. */
  'spelling.replace': returns<number>().given({
    text,
    key,
    replacement: z.strictObject({ text: line, joins: z.boolean(), occurrence: index.optional() }),
  }),
  /** Lists or ignores some words, or all that a filter shows, in the text's language. Returns how many were new. */
  'spelling.keep': returns<number>().given({ text, words: z.union([z.array(line), filter]), kind }),
  'spelling.forget': returns().given({ text, word: key }),
  'spelling.ownWords': returns<Page<OwnWord>>().given({ text, search: z.string(), ...range }),
  'spelling.importList': returns<{ added: number; leftOut: Message[] }>().given({ text, file: upload }),
  /** The same, but returns only the number added. */
  'spelling.importWords': returns<number>().given({ text, file: upload }),
  'spelling.exportWords': returns<Download>().given({ text }),
  /** The unknown words of each phrase. A language with no dictionary has none. */
  'spelling.check': returns<Misspelling[][]>().given({ language, phrases: z.array(z.string()).max(1000) }),
};

export const spellingTopics = {
  spelling: ['text_pairs', 'sentences', 'morphologies', ...SPELLING_TABLES],
} as const;
