import { z } from 'zod';
import type { Side } from '../../engines/alignment/model.ts';
import {
  LINE_ORDERS,
  type Collocation,
  type LineOrder,
  type Question,
  type Summary,
} from '../../engines/concordance/model.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Page } from '../../store/records.ts';
import { id, languages, line, range, returns, type Download } from './common.ts';
import type { Example } from './dictionary.ts';

export type { LineOrder };
export type ConcordanceQuestion = Omit<Question, 'forms'>;

/** One occurrence of a query: `node` lies in the text of `side`, and `translation` is what it is linked to. */
export interface ConcordanceLine extends Example {
  readonly side: Side;
  readonly node: Span;
  readonly translation: string;
}

export interface ConcordanceCollocation extends Omit<Collocation<unknown>, 'example'> {
  readonly example: ConcordanceLine;
}

export interface ConcordanceSummary extends Omit<Summary<unknown>, 'texts' | 'collocations'> {
  readonly texts: readonly { readonly id: number; readonly title: string; readonly count: number }[];
  readonly collocations: readonly ConcordanceCollocation[];
  /** The entry of the word searched for, if the dictionary has one. */
  readonly entry: { readonly key: string; readonly headword: string } | null;
}

const searched = { languages, query: line, isHeadword: z.boolean().optional() };
const filtered = {
  ...searched,
  text: id.optional(),
  translation: z.string().optional(),
  collocate: z.string().optional(),
};
const sorted = { ...filtered, order: z.enum(LINE_ORDERS).optional() };

/** While a large corpus is being read, the lines, pairs and summary are of its first matches, and an event follows. */
export const concordanceMethods = {
  /** The sentences of either language that have all the words, anywhere and in any form. It needs no set-up. */
  'concordance.search': returns<Page<Example>>().given({ languages, query: line, ...range }),
  /** The pairs that match a query of the concordance's own language. */
  'concordance.pairs': returns<Page<Example> & { readonly isComplete: boolean }>().given({
    ...searched,
    ...range,
  }),
  'concordance.lines': returns<Page<ConcordanceLine>>().given({ ...sorted, ...range }),
  'concordance.summary': returns<ConcordanceSummary>().given(filtered),
  'concordance.export': returns<Download>().given({
    ...sorted,
    table: z.enum(['lines', 'collocations']),
    format: z.enum(['xlsx', 'csv', 'tsv']),
  }),
  /** Gives an entry a phrase, or adds the translation and the example to the subentry that it has for it. */
  'concordance.addSubentry': returns().given({
    languages,
    key: z.string().min(1),
    headword: line,
    translation: line.optional(),
    example: z.strictObject({ source: z.string(), target: z.string(), quotedFrom: z.string().optional() }),
  }),
};

export const concordanceTopics = {
  concordance: [
    'text_pairs',
    'sentences',
    'links',
    'link_decisions',
    'morphologies',
    'word_decisions',
    'known_word_lists',
  ],
} as const;
