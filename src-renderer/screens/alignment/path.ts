import type { Link, Outline, Side, Span } from '../../../src-main/api/contract.ts';

/** A compact outline with its sizes summed: link i covers sentences `starts[side][i]` up to `starts[side][i + 1]`. */
export class Path {
  readonly length: number;
  readonly states: string;
  readonly starts: Record<Side, Int32Array>;
  readonly #list: Pick<Outline, 'rows' | 'skipped' | 'runs'>;

  constructor({ uneven = [], states, ...list }: Outline) {
    this.#list = list;
    const sum = (column: 1 | 2): Int32Array => {
      const starts = new Int32Array(states.length + 1).fill(1, 1);
      for (let at = 0; at < uneven.length; at += 3) starts[uneven[at]! + 1] = uneven[at + column]!;
      for (let index = 0; index < states.length; index++) starts[index + 1]! += starts[index]!;
      return starts;
    };
    this.length = states.length;
    this.states = states;
    this.starts = { source: sum(1), target: sum(2) };
  }

  sentences(side: Side): number {
    return this.starts[side][this.length]!;
  }

  link(index: number): Link {
    const { source, target } = this.starts;
    return {
      source: { start: source[index]!, end: source[index + 1]! },
      target: { start: target[index]!, end: target[index + 1]! },
    };
  }

  /** The link that holds a sentence; for a number outside the text, the nearest link. */
  holding(side: Side, sentence: number): number {
    const starts = this.starts[side];
    let [low, high] = [0, this.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle + 1]! > sentence) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The row of the list that shows a link. For a hidden link it is the next row, or else the last. */
  rowOf(index: number): number {
    let row = index;
    for (const { start, end } of this.#list.skipped) if (start < index) row -= Math.min(end, index) - start;
    return Math.max(0, Math.min(row, this.#list.rows - 1));
  }

  /** The long run that a link is in, whether it is folded or not. */
  runHolding(index: number): Span | undefined {
    return this.#list.runs.find(({ start, end }) => start <= index && index < end);
  }

  /** A link's distance from the start of both texts, by which an unfolded run is remembered. */
  position(index: number): number {
    return this.starts.source[index]! + this.starts.target[index]!;
  }

  isDoubtful(index: number): boolean {
    return this.states[index] === 'd';
  }

  /** The link whose row stands for this one while only doubtful links are listed, as in `rowOf`. */
  nearestDoubtful(index: number): number {
    const next = this.states.indexOf('d', index);
    const found = next < 0 ? this.states.lastIndexOf('d') : next;
    return found < 0 ? index : found;
  }

  isUneven(index: number): boolean {
    return shape(this.link(index)) !== '1:1';
  }

  /** The nearest link after `from`, or before it, that passes the test. The search goes round the ends. */
  seek(from: number, by: 1 | -1, test: (index: number) => boolean): number | undefined {
    for (let step = 1; step <= this.length; step++) {
      const index = (from + by * step + this.length) % this.length;
      if (test(index)) return index;
    }
    return undefined;
  }
}

export function shape({ source, target }: Link): string {
  return `${source.end - source.start}:${target.end - target.start}`;
}
