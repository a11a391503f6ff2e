/** Text pairs as the service hands them to an export, and what every format needs of them. */
import type { WorkingLink } from '../../engines/alignment/edits.ts';
import type { Sentence, Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { itemsOf, type Batches } from '../batches.ts';

/** `origin` is the number of the sentence's pair in an imported memory. */
type ExportedSentence = Sentence & { readonly origin?: number };

export interface Alignment {
  readonly texts: Record<
    Side,
    { readonly language: string; readonly sentences: readonly ExportedSentence[] }
  >;
  readonly links: readonly WorkingLink[];
}

export interface ExportedText extends Languages, Record<'title' | 'author' | 'year' | 'genre', string> {
  /** Whether it goes out with its target as the source, to agree with the other texts of its file. */
  readonly isReversed: boolean;
  readonly sentences: Record<Side, Batches<ExportedSentence>>;
  readonly links: Batches<WorkingLink>;
  /** The file that it was imported from, if that is in the format asked for. */
  readonly memory:
    { readonly name: string; readonly format: string; readonly parts: readonly Uint8Array[] } | undefined;
}

/** The texts of one file. */
export interface ExportedGroup extends Languages {
  readonly texts: readonly ExportedText[];
}

export interface Export {
  readonly title: string;
  readonly groups: readonly ExportedGroup[];
}

export const isWanted = ({ status }: WorkingLink, confirmedOnly: boolean): boolean =>
  confirmedOnly ? status === 'confirmed' : status !== 'leftOut';

export function alignmentOf({ from, to, sentences, links }: ExportedText): Alignment {
  return {
    texts: {
      source: { language: from, sentences: [...itemsOf(sentences.source)] },
      target: { language: to, sentences: [...itemsOf(sentences.target)] },
    },
    links: [...itemsOf(links)],
  };
}

export function inDirection<Pair extends Record<Side, unknown>>(
  { isReversed }: ExportedText,
  pair: Pair,
): Pair {
  return isReversed ? { ...pair, source: pair.target, target: pair.source } : pair;
}
