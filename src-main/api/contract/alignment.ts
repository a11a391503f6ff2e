import { z } from 'zod';
import type { WorkingLink } from '../../engines/alignment/edits.ts';
import type { Explanation } from '../../engines/alignment/index.ts';
import { ALIGNMENT_METHODS, type Side } from '../../engines/alignment/model.ts';
import type { TextDetails, TextRow } from '../../store/alignment/text-details.ts';
import type { Page, PairSummary } from '../../store/records.ts';
import {
  encoding,
  id,
  index,
  language,
  languages,
  line,
  range,
  reading,
  returns,
  span,
  upload,
  type Download,
} from './common.ts';

export type { TextDetails, TextRow };

/** The shape of a whole alignment, without its text: parallel arrays with an item for each link. */
export interface Outline {
  /** Changes whenever the cells of the matrix may have. */
  readonly matrixKey: string;
  readonly sourceSizes: readonly number[];
  readonly targetSizes: readonly number[];
  /** A character for each link: `c` confirmed, `p` pinned, `d` doubtful, `x` left out, or a dot for any other. */
  readonly states: string;
}

export interface LinkRow extends WorkingLink {
  readonly doubtful: boolean;
  readonly sentences: Record<Side, readonly string[]>;
}

const ids = z.array(id).min(1);
const confidence = z.number().min(0).max(1);
/** Unlike a title, it may be empty. */
const detail = line.or(z.string().trim().max(0)).optional();
const link = z.strictObject({ source: span, target: span });
const text = z.strictObject({ file: upload, language, encoding });
const edit = z.union([
  z.strictObject({
    type: z.enum(['confirm', 'release', 'unlink', 'leaveOut']),
    index,
    last: index.optional(),
  }),
  z.strictObject({ type: z.enum(['confirmAbove', 'merge', 'split']), index }),
  z.strictObject({ type: z.literal('confirmSure'), index, confidence }),
  z.strictObject({ type: z.enum(['pull', 'push']), index, side: z.enum(['source', 'target']) }),
  z.strictObject({ type: z.literal('pin'), link }),
]);
const tile = z.strictObject({
  form: z.enum(['sentences', 'published']),
  row: index,
  column: index,
  step: z
    .int()
    .min(1)
    .refine((step) => (step & (step - 1)) === 0),
  size: z.int().min(1).max(128),
});
const settings = z.strictObject({
  method: z.enum(ALIGNMENT_METHODS),
  threshold: z.number().min(0).max(1),
  lengthRatio: z.number().min(1).max(100),
});

export type TileRequest = z.infer<typeof tile>;
export type AlignSettings = z.infer<typeof settings>;

export const alignmentMethods = {
  'alignment.defaults': returns<AlignSettings>().given({}),
  'alignment.pairs': returns<PairSummary[]>().given({}),
  'alignment.add': returns<number>().given({
    title: line,
    source: text,
    target: text,
    presplit: z.boolean(),
  }),
  /** Adds pairs that are already aligned, and returns the text pair that they make and their number. */
  'alignment.import': returns<{ id: number; links: number }>().given({
    title: line,
    file: upload,
    languages,
    reading: reading.optional(),
  }),
  /** The place of the link that holds a sentence. */
  'alignment.locate': returns<number>().given({ pair: id, sentence: id }),
  'alignment.rename': returns().given({ id, title: line }),
  'alignment.remove': returns().given({ id }),
  'alignment.outline': returns<Outline>().given({ id }),
  'alignment.rows': returns<Page<LinkRow>>().given({ id, ...range }),
  /** The links whose text holds the query, in order. */
  'alignment.search': returns<number[]>().given({ id, query: line }),
  /** Returns the place of the link that the edit was about, and the number of links. */
  'alignment.edit': returns<{ index: number; total: number }>().given({ id, edit }),
  /** Replaces the sentences of the link at `index`: this splits, joins and corrects them. */
  'alignment.rewrite': returns().given({ id, index, source: z.array(line), target: z.array(line) }),
  /** Returns the number of links that are new. */
  'alignment.realign': returns<number>().given({ id, settings: settings.optional() }),
  'alignment.export': returns<Download>().given({
    id,
    format: z.enum(['tmx', 'tsv', 'lines']),
    confirmedOnly: z.boolean(),
  }),
  'texts.list': returns<TextRow[]>().given({}),
  /** Sets the details that are given, for all the texts. */
  'texts.describe': returns().given({ ids, author: detail, year: detail, genre: detail }),
  'texts.remove': returns().given({ ids }),
  /** Each tile is base64, a byte for each cell: its coefficient in hundredths. */
  'matrix.tiles': returns<string[]>().given({ id, tiles: z.array(tile).max(64) }),
  'matrix.explain': returns<Explanation[]>().given({ id, links: z.array(link).max(1000) }),
};

export const alignmentTopics = {
  alignment: ['text_pairs', 'sentences', 'links', 'link_decisions', 'glossaries', 'entries'],
  texts: ['text_pairs', 'text_details', 'links', 'link_decisions'],
  // The matrix is fetched again when its key, in the outline, changes.
  matrix: [],
} as const;
