import { withoutMarkup } from '../../text/markup.ts';
import type { Span } from '../../text/span.ts';
import type { AlignedPair, ExtractOptions } from '../model.ts';
import { readSide, type Side } from './side.ts';

/** Positions on the two sides that translate each other: a pair, or a part of a very long one. */
export interface Segment {
  readonly pair: number;
  readonly source: Span;
  readonly target: Span;
  readonly weight: number;
}

export interface Corpus {
  readonly source: Side;
  readonly target: Side;
  readonly segments: readonly Segment[];
  /** The segment of each source position. */
  readonly segmentAt: Int32Array;
  /** How many examples a translation gets. */
  readonly examples: number;
}

/** Work grows with the product of the two lengths, so a longer pair is cut into parts in proportion. */
export const LONGEST_SEGMENT = 150;

/** Even a pair of no confidence gives its words an entry. */
const LEAST_WEIGHT = 0.02;

export function readCorpus(
  pairs: readonly AlignedPair[],
  { from, to, morphologies, finders, examples = 3 }: ExtractOptions,
): Corpus {
  const texts = (side: 'source' | 'target'): string[] =>
    pairs.map((pair) => (pair.source && pair.target ? withoutMarkup(pair[side]) : ''));
  const source = readSide(texts('source'), from, morphologies?.source, finders);
  const target = readSide(texts('target'), to, morphologies?.target, finders);

  const segments: Segment[] = [];
  const segmentAt = new Int32Array(source.formAt.length).fill(-1);
  for (const [pair, { confidence }] of pairs.entries()) {
    const weight = Math.min(1, Math.max(LEAST_WEIGHT, Number.isFinite(confidence) ? confidence! : 1));
    const parts = Math.ceil(Math.max(wordCount(source, pair), wordCount(target, pair)) / LONGEST_SEGMENT);
    for (let part = 0; part < parts; part++) {
      const [left, right] = [partOf(source, pair, part, parts), partOf(target, pair, part, parts)];
      if (left.end === left.start || right.end === right.start) continue;
      segmentAt.fill(segments.length, left.start, left.end);
      segments.push({ pair, source: left, target: right, weight });
    }
  }
  return { source, target, segments, segmentAt, examples };
}

function wordCount(side: Side, text: number): number {
  return side.textStarts[text + 1]! - side.textStarts[text]!;
}

function partOf(side: Side, text: number, part: number, parts: number): Span {
  const at = (index: number): number =>
    side.textStarts[text]! + Math.round((wordCount(side, text) * index) / parts);
  return { start: at(part), end: at(part + 1) };
}

/** A place where a headword is translated: the first position and the number of words, on each side. */
export interface Occurrence {
  readonly source: number;
  readonly sourceLength: number;
  readonly target: number;
  readonly targetLength: number;
  /** How sure the link is, from 0 to 1. */
  readonly strength: number;
}
