import type { Span } from '../../text/span.ts';
import { align, type AlignOptions } from '../align.ts';
import type { Link, ScoredLink, Text } from '../model.ts';
import { alignTogether, type TextPair } from './corpus.ts';
import { findParts, isReordered } from './parts.ts';

/** The share of the time that finding the parts takes. */
const FINDING_SHARE = 0.5;

/** A sentence outside all parts most likely has no counterpart, but a passage of a few sentences can be missed. */
const OUTSIDE_CONFIDENCE = 0.8;

function sliceText({ language, sentences }: Text, { start, end }: Span): Text {
  return { language, sentences: sentences.slice(start, end) };
}

export function textsOfPart(source: Text, target: Text, part: Link): TextPair {
  return { source: sliceText(source, part.source), target: sliceText(target, part.target) };
}

export function shiftLink(
  { source, target, confidence }: ScoredLink,
  rows: number,
  columns: number,
): ScoredLink {
  return {
    source: { start: source.start + rows, end: source.end + rows },
    target: { start: target.start + columns, end: target.end + columns },
    confidence,
  };
}

/** The links of each part, in the sentence numbers of the whole texts. */
export function alignParts(
  source: Text,
  target: Text,
  parts: readonly Link[],
  options: AlignOptions,
): ScoredLink[][] {
  const pairs = parts.map((part) => textsOfPart(source, target, part));
  return alignTogether(pairs, options).map((links, k) =>
    links.map((link) => shiftLink(link, parts[k]!.source.start, parts[k]!.target.start)),
  );
}

/**
 * Aligns texts whose parts may stand in different orders. The links follow the source, and the target sentences without
 * a counterpart come last. Each sentence is in exactly one link, but the links do not tile the target.
 */
export function alignInAnyOrder(source: Text, target: Text, options: AlignOptions = {}): ScoredLink[] {
  const { onProgress } = options;
  const parts = findParts(source, target, {
    ...options,
    onProgress: (done) => onProgress?.(FINDING_SHARE * done),
  });
  const rest = {
    ...options,
    onProgress: (done: number) => onProgress?.(FINDING_SHARE + (1 - FINDING_SHARE) * done),
  };
  const found = isReordered(parts)
    ? alignParts(source, target, parts, rest).flat()
    : align(source, target, rest);

  const [rows, columns] = [source.sentences.length, target.sentences.length];
  const byRow = Array.from({ length: rows }, (_, start): ScoredLink | undefined => ({
    source: { start, end: start + 1 },
    target: { start: columns, end: columns },
    confidence: OUTSIDE_CONFIDENCE,
  }));
  const byColumn = Array.from({ length: columns }, (_, start): ScoredLink | undefined => ({
    source: { start: rows, end: rows },
    target: { start, end: start + 1 },
    confidence: OUTSIDE_CONFIDENCE,
  }));
  for (const link of found) {
    byRow.fill(undefined, link.source.start, link.source.end);
    byColumn.fill(undefined, link.target.start, link.target.end);
    if (link.source.end > link.source.start) byRow[link.source.start] = link;
    else byColumn[link.target.start] = link;
  }
  return byRow.concat(byColumn).filter((link) => link !== undefined);
}
