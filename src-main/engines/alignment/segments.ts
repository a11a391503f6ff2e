import { joinSentences } from './chapters.ts';
import type { WorkingLink } from './edits.ts';
import type { Link, ScoredLink, Side, Text } from './model.ts';

export interface Segment extends Record<Side, string> {
  readonly confidence: number;
}

export function sentencesOf(texts: Record<Side, Text>, link: Link, side: Side): string[] {
  return texts[side].sentences.slice(link[side].start, link[side].end).map(({ text }) => text);
}

/** A link as the two texts that it pairs. */
export function segmentOf(texts: Record<Side, Text>, link: ScoredLink): Segment {
  return {
    source: joinSentences(sentencesOf(texts, link, 'source')),
    target: joinSentences(sentencesOf(texts, link, 'target')),
    confidence: link.confidence,
  };
}

/** The columns of aligned text in TSV. */
export function segmentCells({ source, target, confidence }: Segment): [string, string, number] {
  return [source, target, Number(confidence.toFixed(3))];
}

/** A link as it counts outside the editor: one that a person made or confirmed is certain. */
export function trusted(link: WorkingLink): WorkingLink {
  return link.status === 'computed' ? link : { ...link, confidence: 1 };
}
