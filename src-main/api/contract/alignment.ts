import { z } from 'zod';
import type { Chapter } from '../../engines/alignment/chapters.ts';
import type { WorkingLink } from '../../engines/alignment/edits.ts';
import type { Explanation } from '../../engines/alignment/index.ts';
import { ALIGNMENT_METHODS, type Link, type Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Document, Pairing, Unreadable } from '../../jobs/alignment/documents.ts';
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

export type { Chapter, Document, Pairing, TextDetails, TextRow, Unreadable };

/** The shape of a whole alignment, without its text: parallel arrays with an item for each link. */
export interface Outline {
  /** Changes whenever the cells of the matrix may have. */
  readonly matrixKey: string;
  readonly sourceSizes: readonly number[];
  readonly targetSizes: readonly number[];
  /** In a compact outline, in place of the sizes: the place, source size and target size of each link that is not 1:1. */
  readonly uneven?: readonly number[];
  /** A character for each link: `c` confirmed, `p` pinned, `d` doubtful, `x` left out, or a dot for any other. */
  readonly states: string;
  /** The number of rows in the list, and the runs of links that end none: they are hidden, or inside a folded row. */
  readonly rows: number;
  readonly skipped: readonly Span[];
  /** The runs of links that fold, whether or not they are folded now. */
  readonly runs: readonly Span[];
  /** The computed links between passages that seem unrelated. */
  readonly unrelated: number;
  /** Both texts have long passages without a counterpart. */
  readonly mayBeReordered: boolean;
}

export interface LinkRow extends WorkingLink {
  readonly doubtful: boolean;
  readonly sentences: Record<Side, readonly string[]>;
}

/** A row of the list: a link, or the first of a folded run. */
export interface ListRow extends LinkRow {
  readonly index: number;
  /** For a folded run: the number of its links, their sentences, and the first and last of those on each side. */
  readonly fold?: {
    readonly links: number;
    readonly spans: Link;
    readonly ends: Record<Side, readonly string[]>;
  };
}

/** `unfolded` holds, for each run that is shown link by link, the sum of the two starts of any of its links. */
const view = z.strictObject({ onlyDoubtful: z.boolean(), unfolded: z.array(index).readonly() });
export type ListView = z.infer<typeof view>;

const content = z.object({
  text: z.string(),
  headings: z.array(z.strictObject({ start: index, end: index, level: id })).readonly(),
});
const document = content.extend({ name: z.string() });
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
    onlyDoubtful: z.boolean().optional(),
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
  'alignment.outline': returns<Outline>().given({
    id,
    view: view.optional(),
    compact: z.boolean().optional(),
  }),
  'alignment.list': returns<Page<ListRow>>().given({ id, view, ...range }),
  /** The links of the row `by` rows from the one that shows a link, or null if the list is empty. */
  'alignment.step': returns<Span | null>().given({ id, view, link: index, by: z.int() }),
  'alignment.chapters': returns<Chapter[]>().given({ id }),
  /** The number of links that confirming by this confidence would take. */
  'alignment.countSure': returns<number>().given({ id, confidence }),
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
  /** A file that cannot be read comes back with the reason, and does not stop the others. */
  'documents.read': returns<(Document | Unreadable)[]>().given({
    files: z.array(upload).min(1),
    usual: languages,
  }),
  /** Divides documents that came together into originals and translations. */
  'documents.sides': returns<{ languages: Languages; sides: (Side | null)[] }>().given({
    documents: z.array(z.strictObject({ name: z.string(), language: language.optional() })),
    usual: languages,
  }),
  /** `titles` has one for each source document. */
  'documents.pair': returns<{ pairs: Pairing[]; titles: string[] }>().given({
    source: z.array(document),
    target: z.array(document),
    languages,
    presplit: z.boolean(),
  }),
  /** Aligns the pairs and adds them as one edit. Returns their ids. */
  'documents.add': returns<number[]>().given({
    pairs: z.array(z.strictObject({ title: line, source: content, target: content })).min(1),
    languages,
    presplit: z.boolean(),
  }),
  /** The number of parts that stand in different orders in the two texts, or 0. */
  'parts.count': returns<number>().given({ id }),
  /** Replaces a text pair with one for each part, and one for what is left over. */
  'parts.divide': returns<{ ids: number[]; parts: number; lostDecisions: number }>().given({ id }),
  /** Whether many links seem to hold several sentences on both sides. */
  'memory.holdsParagraphs': returns<boolean>().given({ id }),
  /** Splits such links into sentences and aligns those. Returns how many were divided, and into how many links. */
  'memory.alignSentences': returns<{ divided: number; links: number }>().given({ id }),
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
  memory: ['sentences'],
  documents: [],
  // Correcting a sentence does not change the parts, and looking for them takes seconds.
  parts: [],
  // The matrix is fetched again when its key, in the outline, changes.
  matrix: [],
} as const;
