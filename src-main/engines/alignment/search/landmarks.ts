import { lowerBound } from '../arrays.ts';
import type { Box } from '../bead.ts';
import type { RowSimilarity } from '../evidence/similarity.ts';
import { type Band, bandAlong, bandAround, intersect, widen } from './band.ts';

/** A source sentence and a target sentence that share rare words. */
export interface Landmark {
  readonly row: number;
  readonly column: number;
}

/** A word is rare up to this many sentences, or this share of a longer text. */
const RARE_SENTENCES = 30;
const RARE_SHARE = 0.002;
/** A sentence that matches more places than this equally well marks none of them. */
const MOST_TIES = 24;
const TIE = 0.95;
/** A landmark is believed when this many others of the chain lie near it, on about the same diagonal. */
const WITNESSES = 3;
const NEAR = 20;
/** The search may stray this many sentences from a landmark, and this many from the line between two. */
const LANDMARK_MARGIN = 6;
const REACH = 500;
/** A region with fewer cells is searched whole. */
const SMALL_REGION = 250_000;

/** The band in which a region's path must lie, judging by its rare words if `similarity` is given. */
export function surveyBand(region: Box, similarity: RowSimilarity | undefined): Band {
  if (region.height * region.width <= SMALL_REGION) return bandAround(region, [region]);
  const landmarks = similarity ? witnessed(longestChain(candidates(region, similarity))) : [];
  const corners = [
    region,
    ...landmarks,
    { row: region.row + region.height, column: region.column + region.width },
  ];
  const between = (stride: number): Box[] =>
    corners.slice(0, -1).map(({ row, column }, k) => {
      const end = corners[Math.min(k + stride, corners.length - 1)]!;
      return { row, column, height: end.row - row, width: end.column - column };
    });
  // Each box reaches over the next few landmarks, so that a short run of false ones can be bypassed.
  const boxes = widen(bandAround(region, between(WITNESSES + 1)), LANDMARK_MARGIN);
  return intersect(boxes, widen(bandAlong(region, between(1)), REACH));
}

/** Each row's best cells, rows rising and columns falling, so that a rising chain takes one from a row. */
function candidates(region: Box, similarity: RowSimilarity): Landmark[] {
  const rare = Math.max(RARE_SENTENCES, RARE_SHARE * similarity.gains.length);
  const { gains, touched } = similarity;
  const found: Landmark[] = [];
  for (let row = region.row; row < region.row + region.height; row++) {
    similarity.load(row, region.column, region.column + region.width, rare);
    let best = 0;
    for (const column of touched) best = Math.max(best, gains[column]!);
    const ties = touched.filter((column) => gains[column]! >= TIE * best);
    if (ties.length > MOST_TIES) continue;
    for (const column of ties.sort((one, other) => other - one)) found.push({ row, column });
  }
  return found;
}

/** The longest subsequence with rising columns, by patience sorting. */
function longestChain(cells: readonly Landmark[]): Landmark[] {
  const ends: number[] = [];
  const endColumns: number[] = [];
  const previous = new Int32Array(cells.length);
  cells.forEach(({ column }, k) => {
    const length = lowerBound(endColumns, column, 0, endColumns.length);
    previous[k] = length > 0 ? ends[length - 1]! : -1;
    ends[length] = k;
    endColumns[length] = column;
  });
  const chain: Landmark[] = [];
  for (let k = ends.at(-1) ?? -1; k >= 0; k = previous[k]!) chain.push(cells[k]!);
  return chain.reverse();
}

function witnessed(chain: readonly Landmark[]): Landmark[] {
  return chain.filter((landmark, k) => {
    const near = chain.slice(Math.max(0, k - WITNESSES), k + WITNESSES + 1).filter((other) => {
      const rows = Math.abs(other.row - landmark.row);
      const columns = Math.abs(other.column - landmark.column);
      return Math.max(rows, columns) <= NEAR && Math.abs(rows - columns) <= 1 + Math.min(rows, columns) / 2;
    });
    return near.length > WITNESSES;
  });
}
