import { isDoubtful, isTwoSided, type WorkingLink } from '../../engines/alignment/edits.ts';
import { lowerBound } from '../../engines/collections/arrays.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Alignment } from '../../store/alignment/alignments.ts';
import type { LinkRow, ListRow, ListView, Side } from '../contract.ts';
import { sentencesOf } from './segments.ts';

/** A shorter run is quicker to read than to unfold. */
const SHORTEST_FOLD = 8;

/** Neighbours of one kind fold into a row. */
function foldKind(link: WorkingLink): 'leftOut' | 'unmatched' | undefined {
  if (link.status === 'leftOut') return 'leftOut';
  return isTwoSided(link) ? undefined : 'unmatched';
}

/** A link's distance from the start of both texts. Unlike its place in the list, it stays while other links are edited. */
const positionOf = ({ source, target }: WorkingLink): number => source.start + target.start;

/** The rows of the list of links: each is one link, or a long run folded. The filter may hide the links between rows. */
export class LinkList {
  static readonly #last = new WeakMap<readonly WorkingLink[], { key: string; list: LinkList }>();
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  /** The runs that fold, whether or not they are folded now. */
  readonly runs: Span[] = [];

  static of(links: readonly WorkingLink[], view: ListView): LinkList {
    const key = JSON.stringify(view);
    if (this.#last.get(links)?.key !== key) this.#last.set(links, { key, list: new LinkList(links, view) });
    return this.#last.get(links)!.list;
  }

  private constructor(links: readonly WorkingLink[], { onlyDoubtful, unfolded }: ListView) {
    const add = (start: number, end: number): void => {
      if (onlyDoubtful && !links.slice(start, end).some(isDoubtful)) return;
      this.#starts.push(start);
      this.#ends.push(end);
    };
    for (let start = 0, end = 1; start < links.length; start = end++) {
      const kind = foldKind(links[start]!);
      while (kind && end < links.length && foldKind(links[end]!) === kind) end++;
      const folds = end - start >= SHORTEST_FOLD;
      if (folds) this.runs.push({ start, end });
      const isInside = (position: number): boolean =>
        position >= positionOf(links[start]!) && position <= positionOf(links[end - 1]!);
      if (folds && !unfolded.some(isInside)) add(start, end);
      else for (let index = start; index < end; index++) add(index, index + 1);
    }
  }

  get length(): number {
    return this.#starts.length;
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

  /** The runs of links that end no row. A link's row is its place, less the links of these runs before it. */
  skipped(): Span[] {
    const runs: Span[] = [];
    this.#ends.forEach((end, row) => {
      const start = this.#ends[row - 1] ?? 0;
      if (end - 1 > start) runs.push({ start, end: end - 1 });
    });
    return runs;
  }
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
