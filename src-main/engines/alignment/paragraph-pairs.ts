/** Pairs of paragraphs, as many memories and tables hold them, aligned again sentence by sentence. */
import type { Languages } from '../languages/codes.ts';
import { splitText } from '../sentences/index.ts';
import type { AlignOptions } from './align.ts';
import { alignTogether } from './collections/corpus.ts';
import { SIDES, type ScoredLink, type Side, type Text } from './model.ts';

export interface DividedPair {
  /** For each segment of a side, its sentences. */
  readonly sentences: Record<Side, string[][]>;
  /** Their numbers count from the pair's first sentence. */
  readonly links: readonly ScoredLink[];
}

/** So many of the pairs that are single sentences are aligned too, for the words that they teach. */
const TEACHING_PAIRS = 2000;

/** The sentences and links of each pair, or nothing for a pair that stays one link. No link crosses from one pair into another. */
export function alignParagraphs(
  pairs: readonly Record<Side, readonly string[]>[],
  { from, to }: Languages,
  options: AlignOptions,
): (DividedPair | undefined)[] {
  const split = (segment: string, language: string): string[] =>
    splitText(segment, language).map(({ text }) => text);
  const divided = pairs.map(({ source, target }) => ({
    source: source.map((segment) => split(segment, from)),
    target: target.map((segment) => split(segment, to)),
  }));
  const isParagraph = (pair: DividedPair['sentences']): boolean =>
    SIDES.every((side) => pair[side].flat().length > 1 && pair[side].every((own) => own.length > 0)) &&
    SIDES.some((side) => pair[side].some((own) => own.length > 1));
  const { paragraphs = [], others = [] } = Object.groupBy(divided, (pair) =>
    isParagraph(pair) ? 'paragraphs' : 'others',
  );
  const textOf = (segments: string[][], language: string): Text => ({
    language,
    sentences: segments.flat().map((text, index) => ({ text, startsParagraph: index === 0 })),
  });
  const texts = [...paragraphs, ...others.slice(0, paragraphs.length > 0 ? TEACHING_PAIRS : 0)].map(
    (pair) => ({
      source: textOf(pair.source, from),
      target: textOf(pair.target, to),
    }),
  );
  const aligned = alignTogether(texts, options);
  const linksOf = new Map(paragraphs.map((pair, index) => [pair, aligned[index]!]));
  return divided.map((sentences) => {
    const links = linksOf.get(sentences) ?? [];
    return links.length > 1 ? { sentences, links } : undefined;
  });
}
