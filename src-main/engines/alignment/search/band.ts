import type { Box, Bead } from '../bead.ts';

/**
 * The part of a region that a search visits. A node is a place between sentences in both texts; row `r`,
 * counted from the region's top, has the nodes from column `first[r]` to column `last[r]`. Both rise with
 * `r`, and a path from corner to corner always exists.
 */
export interface Band {
  readonly region: Box;
  readonly first: Int32Array;
  readonly last: Int32Array;
}

/** The narrowest band that holds `boxes`, which must join the region's two corners. */
export function bandAround(region: Box, boxes: readonly Box[]): Band {
  const right = region.column + region.width;
  const first = new Int32Array(region.height + 1).fill(right);
  const last = new Int32Array(region.height + 1).fill(region.column);
  first[0] = region.column;
  last[region.height] = right;
  boxes.forEach(({ row, column, height, width }) => {
    for (let r = row - region.row; r <= row - region.row + height; r++) {
      first[r] = Math.min(first[r]!, column);
      last[r] = Math.max(last[r]!, column + width);
    }
  });
  for (let r = region.height - 1; r >= 0; r--) first[r] = Math.min(first[r]!, first[r + 1]!);
  for (let r = 1; r <= region.height; r++) last[r] = Math.max(last[r]!, last[r - 1]!);
  return { region, first, last };
}

/**
 * The band along the diagonal of each of `boxes`. Within a box, it reaches as many sentences of either text
 * from the diagonal as `slack` says.
 */
export function bandAlong(region: Box, boxes: readonly Box[], slack: (box: Box) => number): Band {
  const strips = boxes.flatMap((box) => {
    if (box.height === 0) return [box];
    const slope = box.width / box.height;
    const reach = slack(box) * Math.max(1, slope);
    return Array.from({ length: box.height }, (_, r) => {
      const start = Math.max(0, Math.floor(r * slope - reach));
      const end = Math.min(box.width, Math.ceil((r + 1) * slope + reach));
      return { row: box.row + r, column: box.column + start, height: 1, width: end - start };
    });
  });
  return bandAround(region, strips);
}

/** Adds `margin` sentences of either text on both sides. */
export function widen({ region, first, last }: Band, margin: number): Band {
  const right = region.column + region.width;
  return {
    region,
    first: first.map((column, r) =>
      Math.max(region.column, Math.min(column - margin, first[Math.max(0, r - margin)]!)),
    ),
    last: last.map((column, r) =>
      Math.min(right, Math.max(column + margin, last[Math.min(region.height, r + margin)]!)),
    ),
  };
}

/** Numbers the nodes row by row: the node in row `r` and column `c` is `bases[r] + c`. */
export function numberNodes({ first, last }: Band): { bases: Int32Array; count: number } {
  let count = 0;
  const bases = first.map((column, r) => {
    const base = count - column;
    count += last[r]! - column + 1;
    return base;
  });
  return { bases, count };
}

/** A band, and which of its nodes links may start or end at. */
export interface Corridor extends Band {
  readonly open: Uint8Array;
}

export function openBand(band: Band): Corridor {
  return { ...band, open: new Uint8Array(numberNodes(band).count).fill(1) };
}

/** The nodes that a lattice uses. Where the alignment is certain, this is one node for each link. */
export function corridorOf(region: Box, lattice: readonly Bead[]): Corridor {
  const band = bandAround(region, lattice);
  const { bases, count } = numberNodes(band);
  const open = new Uint8Array(count);
  open[count - 1] = 1;
  for (const { row, column } of lattice) open[bases[row - region.row]! + column] = 1;
  return { ...band, open };
}
