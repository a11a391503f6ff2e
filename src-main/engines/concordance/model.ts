import type { Side } from '../alignment/model.ts';
import type { AlignedPair, ExtractOptions } from '../extraction/model.ts';
import type { Span } from '../text/span.ts';

export const LINE_ORDERS = ['text', 'left', 'right'] as const;
export type LineOrder = (typeof LINE_ORDERS)[number];

export interface ConcordancePair extends AlignedPair {
  /** The number of the text that it comes from. */
  readonly text?: number;
}

export interface ConcordanceOptions extends Pick<ExtractOptions, 'from' | 'to' | 'morphologies' | 'finders'> {
  /** Without word alignment, reading is quicker and nothing has a translation. Default true. */
  readonly linksWords?: boolean;
}

export interface Question {
  readonly query: string;
  /** Takes the query as one phrase of the source language, in which no sign has a special meaning. */
  readonly isHeadword?: boolean | undefined;
  /** More forms of a one-word headword: those that extraction learned, or the editor gave it. */
  readonly forms?: readonly string[] | undefined;
  /** Only this text. */
  readonly text?: number | undefined;
  /** Only the lines with the translation, or the collocate, of this key. */
  readonly translation?: string | undefined;
  readonly collocate?: string | undefined;
  /** Default `text`. */
  readonly order?: LineOrder | undefined;
}

/** One occurrence of the query. */
export interface Line<Pair> {
  readonly pair: Pair;
  /** The side that holds the node. */
  readonly side: Side;
  readonly node: Span;
  /** The words of the other side that are linked to the node, in their dictionary form. Empty if there are none. */
  readonly translation: string;
  /** The node, its linked words, the collocate, and the query's other phrases. */
  readonly sourceMarks: readonly Span[];
  readonly targetMarks: readonly Span[];
}

export interface TranslationCount {
  /** The key and the text are empty for the lines with no linked word. */
  readonly key: string;
  readonly text: string;
  readonly count: number;
}

export interface Collocation<Pair> {
  readonly key: string;
  readonly collocate: string;
  readonly logDice: number;
  readonly count: number;
  /** The commonest wording from the collocate to the node, and its commonest translation, which may be empty. */
  readonly phrase: string;
  readonly translation: string;
  readonly example: Line<Pair>;
}

export interface Summary<Pair> {
  /** False for a preview, which has only some of the lines, and no translations or collocations. */
  readonly isComplete: boolean;
  readonly side: Side;
  /** The dictionary form of the commonest node. */
  readonly headword: string;
  /** Whether that has several words. */
  readonly isPhrase: boolean;
  /** How many lines pass all the filters. */
  readonly total: number;
  /** The lines of each text, before any filter. */
  readonly texts: readonly { readonly text: number; readonly count: number }[];
  /** Within the chosen text, the commonest first. */
  readonly translations: readonly TranslationCount[];
  /** Within the chosen text and translation, the strongest first. */
  readonly collocations: readonly Collocation<Pair>[];
}
