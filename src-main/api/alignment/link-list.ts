import { isDoubtful, type WorkingLink } from '../../engines/alignment/edits.ts';
import { countUnrelated, mayBeReordered, unmatchedPassages } from '../../engines/alignment/unrelated.ts';
import { lowerBound } from '../../engines/collections/arrays.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Alignment } from '../../store/alignment/alignments.ts';
import type { LinkRow, ListRow, ListView, Outline, Side } from '../contract.ts';
import { factsOf, type LinkFacts } from './link-facts.ts';
import { sentencesOf } from '../../engines/alignment/segments.ts';

/** Neighbours of one kind fold into a row. A run of fewer than eight is quicker to read than to unfold. */
const FOLDING_RUN = /x{8,}|u{8,}/g;

/** A link's distance from the start of both texts. Unlike its place in the list, it stays while other links are edited. */
const positionOf = ({ source, target }: WorkingLink): number => source.start + target.start;

const isUnfolded = (first: WorkingLink, last: WorkingLink, unfolded: readonly number[]): boolean =>
  unfolded.some((position) => position >= positionOf(first) && position <= positionOf(last));

/** The rows of the list of links: each is one link, or a long run folded. The filter may hide the links between rows. */
export class LinkList {
  static readonly #last = new WeakMap<readonly WorkingLink[], { key: string; list: LinkList }>();
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly length: number;
  /** The runs of links that end no row. A link's row is its place, less the links of these runs before it. */
  readonly skipped: Span[] = [];
  /** The runs that fold, whether or not they are folded now. */
  readonly runs: Span[] = [];

  static of(alignment: Alignment, view: ListView): LinkList {
    const { links } = alignment;
    const key = JSON.stringify(view);
    if (this.#last.get(links)?.key !== key)
      this.#last.set(links, { key, list: new LinkList(factsOf(alignment), view) });
    return this.#last.get(links)!.list;
  }

  private constructor({ links, states, foldKinds }: LinkFacts, { onlyDoubtful, unfolded }: ListView) {
    const [starts, ends] = [new Int32Array(links.length), new Int32Array(links.length)];
    let rows = 0;
    let next = 0;
    /** Adds the row that starts at the next link. */
    const addRowTo = (end: number): void => {
      const start = next;
      next = end;
      if (onlyDoubtful && !states.slice(start, end).includes('d')) return;
      const previous = rows > 0 ? ends[rows - 1]! : 0;
      if (end - 1 > previous) this.skipped.push({ start: previous, end: end - 1 });
      starts[rows] = start;
      ends[rows++] = end;
    };
    for (const { 0: run, index: start } of foldKinds.matchAll(FOLDING_RUN)) {
      const end = start + run.length;
      this.runs.push({ start, end });
      if (isUnfolded(links[start]!, links[end - 1]!, unfolded)) continue;
      while (next < start) addRowTo(next + 1);
      addRowTo(end);
    }
    while (next < links.length) addRowTo(next + 1);
    this.#starts = starts;
    this.#ends = ends;
    this.length = rows;
  }

  /** The links of a row. */
  at(row: number): Span {
    return { start: this.#starts[row]!, end: this.#ends[row]! };
  }

  /** The links of the row `by` rows after the one that holds a link. A hidden link counts as the next row. */
  step(link: number, by: number): Span | null {
    if (this.length === 0) return null;
    const row = Math.min(lowerBound(this.#ends, link + 1, 0, this.length), this.length - 1);
    return this.at(Math.max(0, Math.min(this.length - 1, row + by)));
  }
}

function unevenOf(source: readonly number[], target: readonly number[]): number[] {
  const uneven: number[] = [];
  for (let at = 0; at < source.length; at++)
    if (source[at] !== 1 || target[at] !== 1) uneven.push(at, source[at]!, target[at]!);
  return uneven;
}

/** What the screen draws of all the links at once. */
export function outlineOf(alignment: Alignment, view: ListView, compact = false): Omit<Outline, 'matrixKey'> {
  const { length: rows, skipped, runs } = LinkList.of(alignment, view);
  const { links, sourceSizes, targetSizes, states, matched } = factsOf(alignment);
  const doubtful: WorkingLink[] = [];
  for (let at = states.indexOf('d'); at >= 0; at = states.indexOf('d', at + 1)) doubtful.push(links[at]!);
  return {
    ...(compact
      ? { sourceSizes: [], targetSizes: [], uneven: unevenOf(sourceSizes, targetSizes) }
      : { sourceSizes, targetSizes }),
    states,
    rows,
    skipped,
    runs,
    unrelated: countUnrelated(doubtful),
    mayBeReordered: mayBeReordered(unmatchedPassages(links, (_, index) => matched[index] === 1)),
  };
}

export function rowOf(texts: Alignment['texts'], link: WorkingLink): LinkRow {
  const sentences = {
    source: sentencesOf(texts, link, 'source'),
    target: sentencesOf(texts, link, 'target'),
  };
  return { ...link, doubtful: isDoubtful(link), sentences };
}

export function listRowOf({ texts, links }: Alignment, { start, end }: Span): ListRow {
  const [first, last] = [links[start]!, links[end - 1]!];
  const row = { ...rowOf(texts, first), index: start };
  if (end - start === 1) return row;
  const run = links.slice(start, end);
  const spans = {
    source: { ...first.source, end: last.source.end },
    target: { ...first.target, end: last.target.end },
  };
  const endsOf = (side: Side): string[] =>
    sentencesOf(texts, spans, side).filter((_, k, all) => k === 0 || k === all.length - 1);
  return {
    ...row,
    status: run.every(({ status }) => status === first.status) ? first.status : 'computed',
    doubtful: run.some(isDoubtful),
    fold: { links: run.length, spans, ends: { source: endsOf('source'), target: endsOf('target') } },
  };
}
