import type { Span } from '../../text/span.ts';
import { leaveUnmatched, type AlignOptions } from '../align.ts';
import { toLink } from '../bead.ts';
import type { Link, ScoredLink, Side, Text } from '../model.ts';
import { alignParts, shiftLink, textsOfPart } from './any-order.ts';
import type { TextPair } from './corpus.ts';
import { isTitle } from './parts.ts';

/** A text pair cut out of a larger one. */
export interface Piece extends TextPair {
  readonly links: readonly ScoredLink[];
  /** The number that each of its sentences has in the whole. */
  readonly numbers: Record<Side, readonly number[]>;
}

/** A title nearer than this to the start or the end of a part does not begin another. */
const FEWEST_LINKS = 30;

const numbersOf = ({ start, end }: Span): number[] =>
  Array.from({ length: end - start }, (_, k) => start + k);

/** Aligns the parts, and gives a text pair for each, and one for the sentences outside them if there are any. */
export function divide(
  source: Text,
  target: Text,
  parts: readonly Link[],
  options: AlignOptions = {},
): { pieces: Piece[]; rest: Piece | undefined } {
  const texts = { source, target };
  const pieces = alignParts(source, target, parts, options)
    .flatMap((links) => splitAtTitles(texts, links))
    .map((links): Piece => {
      const [first, last] = [links[0]!, links.at(-1)!];
      const part = {
        source: { ...first.source, end: last.source.end },
        target: { ...first.target, end: last.target.end },
      };
      return {
        ...textsOfPart(source, target, part),
        links: links.map((link) => shiftLink(link, -part.source.start, -part.target.start)),
        numbers: { source: numbersOf(part.source), target: numbersOf(part.target) },
      };
    });

  const outside = (side: Side): number[] => {
    const inside = new Set(pieces.flatMap(({ numbers }) => numbers[side]));
    return [...texts[side].sentences.keys()].filter((number) => !inside.has(number));
  };
  const numbers = { source: outside('source'), target: outside('target') };
  const [height, width] = [numbers.source.length, numbers.target.length];
  if (height + width === 0) return { pieces, rest: undefined };
  const beads = leaveUnmatched({ row: 0, column: 0, height, width: 0 }).concat(
    leaveUnmatched({ row: height, column: 0, height: 0, width }),
  );
  const textOf = (side: Side): Text => ({
    language: texts[side].language,
    sentences: numbers[side].map((number) => texts[side].sentences[number]!),
  });
  const links = beads.map((bead) => ({ ...toLink(bead), confidence: bead.chance }));
  return { pieces, rest: { source: textOf('source'), target: textOf('target'), links, numbers } };
}

/** Two stories that happen to be neighbours in both texts are found as one part. A title in both divides them. */
function splitAtTitles(texts: TextPair, links: readonly ScoredLink[]): ScoredLink[][] {
  const hasTitle = (link: Link | undefined, side: Side): boolean =>
    link !== undefined &&
    texts[side].sentences
      .slice(link[side].start, link[side].end)
      .some(
        (sentence) =>
          sentence.startsParagraph &&
          isTitle(sentence) &&
          /\p{L}{3}/u.test(sentence.text) &&
          !/(^|\s)([IVXLC]+|\d+)$/.test(sentence.text),
      );
  const pieces: ScoredLink[][] = [[]];
  links.forEach((link, k) => {
    const near = (side: Side): boolean =>
      hasTitle(link, side) || hasTitle(links[k + 1], side) || hasTitle(links[k + 2], side);
    const isFarEnough = pieces.at(-1)!.length >= FEWEST_LINKS && links.length - k >= FEWEST_LINKS;
    if (
      isFarEnough &&
      (hasTitle(link, 'source') || hasTitle(link, 'target')) &&
      near('source') &&
      near('target')
    )
      pieces.push([]);
    pieces.at(-1)!.push(link);
  });
  return pieces;
}
