import type { Link } from './model.ts';

/**
 * A link as the search sees it: a box in the matrix whose rows are source sentences and whose columns are
 * target sentences. One of `height` and `width` may be 0.
 */
export interface Box {
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

/** Gale and Church's word for a link; here, a link with its posterior probability. */
export interface Bead extends Box {
  readonly chance: number;
}

export function toBead({ source, target }: Link): Bead {
  return {
    row: source.start,
    column: target.start,
    height: source.end - source.start,
    width: target.end - target.start,
    chance: 1,
  };
}

export function toLink({ row, column, height, width }: Box): Link {
  return { source: { start: row, end: row + height }, target: { start: column, end: column + width } };
}

export function isTwoSided(box: Box): boolean {
  return box.height > 0 && box.width > 0;
}
