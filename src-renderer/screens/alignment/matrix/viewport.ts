import type { Link, TileRequest } from '../../../../src-main/api/contract.ts';
import type { Path } from '../path.ts';
import type { Size } from '../use-canvas.ts';

export type Form = TileRequest['form'];

/** The room for sentence numbers, left of the cells and above them. */
export const GUTTER = { left: 44, top: 20 };
/** The side of a sentence's square, in pixels. */
export const SCALE = { start: 32, most: 128 };
/** Cells smaller than this are not told apart by the pointer, so a click cannot pin one. */
export const PICKABLE_CELL = 12;

/** What part of the matrix is visible. Rows and columns count sentences, with fractions, in either form. */
export interface Viewport {
  /** The point at the middle of the view. */
  readonly row: number;
  readonly column: number;
  readonly scale: number;
}

/** The form that the API calls `published` has a row for each sentence and one more for each two neighbours. */
export const cellsPerSentence = (form: Form): number => (form === 'published' ? 2 : 1);

/** A viewport placed on a canvas: it turns sentences into pixels and back. */
export class Frame {
  readonly scale: number;
  readonly size: Size;
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;

  /** The view keeps within the texts; a side that fits whole is centred. */
  constructor(view: Viewport, size: Size, path: Path) {
    const [height, width] = [Math.max(1, size.height - GUTTER.top), Math.max(1, size.width - GUTTER.left)];
    const [rows, columns] = [path.sentences('source'), path.sentences('target')];
    const fitting = Math.min(height / rows, width / columns, SCALE.start);
    const edge = (middle: number, shown: number, all: number): number =>
      shown >= all ? (all - shown) / 2 : Math.max(0, Math.min(middle - shown / 2, all - shown));
    this.size = size;
    this.scale = Math.max(fitting, Math.min(view.scale, SCALE.most));
    this.rows = height / this.scale;
    this.columns = width / this.scale;
    this.top = edge(view.row, this.rows, rows);
    this.left = edge(view.column, this.columns, columns);
  }

  get view(): Viewport {
    return { row: this.top + this.rows / 2, column: this.left + this.columns / 2, scale: this.scale };
  }

  y(row: number): number {
    return GUTTER.top + (row - this.top) * this.scale;
  }

  x(column: number): number {
    return GUTTER.left + (column - this.left) * this.scale;
  }

  rowAt(y: number): number {
    return this.top + (y - GUTTER.top) / this.scale;
  }

  columnAt(x: number): number {
    return this.left + (x - GUTTER.left) / this.scale;
  }

  /** The viewport after zooming, with the given point staying where it is on the canvas. */
  zoomed(factor: number, row: number, column: number): Viewport {
    const { view } = this;
    const scale = Math.min(view.scale * factor, SCALE.most);
    const shrink = view.scale / scale;
    return { row: row + (view.row - row) * shrink, column: column + (view.column - column) * shrink, scale };
  }

  /** Whether a point is in view and not close to an edge. */
  showsWell(row: number, column: number): boolean {
    const { view } = this;
    return (
      Math.abs(row - view.row) < this.rows * 0.35 && Math.abs(column - view.column) < this.columns * 0.35
    );
  }
}

export function middleOf({ source, target }: Link): { row: number; column: number } {
  return { row: (source.start + source.end) / 2, column: (target.start + target.end) / 2 };
}

/** The sentences of the cell at a point, or nothing outside the texts. */
export function cellAt(path: Path, form: Form, row: number, column: number): Link | undefined {
  const span = (at: number): Link['source'] => ({
    start: Math.floor(at),
    end: Math.floor(at) + (form === 'published' && at % 1 >= 0.5 ? 2 : 1),
  });
  const [source, target] = [span(row), span(column)];
  const inside =
    row >= 0 &&
    column >= 0 &&
    source.end <= path.sentences('source') &&
    target.end <= path.sentences('target');
  return inside ? { source, target } : undefined;
}

/**
 * Where a link is drawn, in sentences. In the `published` form a link of one or two sentences a side is one cell;
 * any other covers its sentences, and an unmatched sentence is a line.
 */
export function boxOf(link: Link, form: Form): Link {
  const sizes = [link.source, link.target].map(({ start, end }) => end - start);
  if (form === 'sentences' || sizes.some((size) => size < 1 || size > 2)) return link;
  const cell = ({ start, end }: Link['source']): Link['source'] => ({
    start: (start + end - 1) / 2,
    end: (start + end) / 2,
  });
  return { source: cell(link.source), target: cell(link.target) };
}

/** The link of the path that a cell belongs to, if any. */
export function linkThrough(path: Path, form: Form, cell: Link): number | undefined {
  const index = path.holding('source', cell.source.start);
  const [box, point] = [boxOf(path.link(index), form), middleOf(boxOf(cell, form))];
  const within = ({ start, end }: Link['source'], at: number): boolean => at > start && at < end;
  return within(box.source, point.row) && within(box.target, point.column) ? index : undefined;
}
