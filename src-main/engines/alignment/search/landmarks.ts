/**
 * Narrows the search in long texts. Sentences that share rare words are landmarks; their longest increasing
 * subsequence, less the isolated ones, marks out the band to search.
 */
import { lowerBound } from '../../collections/arrays.ts';
import type { Box } from '../bead.ts';
import type { LengthScorer } from '../evidence/length.ts';
import type { RowSimilarity } from '../evidence/similarity.ts';
import { type Band, bandAlong, bandAround, widen } from './band.ts';

/** A source sentence and a target sentence that share rare words. */
export interface Landmark {
  readonly row: number;
  readonly column: number;
}

/** A word is rare up to this many sentences, or this share of a longer text. */
const RARE_SENTENCES = 30;
const RARE_SHARE = 0.0005;
/** Places within these log odds of the best are tied, as in a text that repeats itself; too many mark nothing. */
const TIE = 1.5;
const MOST_TIES = 24;
/** The log odds, from rare words and lengths, that a landmark needs. */
const LEAST_LANDMARK = 3;

/** A landmark is believed when this many others of the chain lie near it, on about the same diagonal. */
const LEAST_NEIGHBOURS = 3;
const NEAR = 30;
/** The search may stray this many sentences from a landmark, and this many from the line between two. */
const LANDMARK_MARGIN = 6;
const REACH = 500;
/** Between landmarks it may stray by the difference in their sentences, and by this share of them more. */
const WANDER = 0.1;
/** A region with fewer cells is searched whole. */
const SMALL_REGION = 250_000;

/** The band in which a region's path must lie, judging by its rare words. */
export function landmarkBand(region: Box, similarity: RowSimilarity, lengths: LengthScorer): Band {
  if (region.height * region.width <= SMALL_REGION) return bandAround(region, [region]);
  const landmarks = withNeighbours(longestChain(candidates(region, similarity, lengths)));
  const corners = [
    region,
    ...landmarks,
    { row: region.row + region.height, column: region.column + region.width },
  ];
  const between = (stride: number): Box[] =>
    corners.slice(0, -1).flatMap(({ row, column }, k) => {
      const end = corners[Math.min(k + stride, corners.length - 1)]!;
      return k % Math.ceil(stride / 2) === 0
        ? [{ row, column, height: end.row - row, width: end.column - column }]
        : [];
    });
  // Some boxes reach over several landmarks, so that a short run of false ones can be bypassed.
  const boxes = [...between(1), ...between(2 * LEAST_NEIGHBOURS)];
  const slack = ({ height, width }: Box): number =>
    Math.min(REACH, Math.abs(height - width) + WANDER * height);
  return widen(bandAlong(region, boxes, slack), LANDMARK_MARGIN);
}

/** Each row's best cells, rows rising and columns falling, so that a rising chain takes one from a row. */
function candidates(region: Box, similarity: RowSimilarity, lengths: LengthScorer): Landmark[] {
  const rare = Math.max(RARE_SENTENCES, RARE_SHARE * similarity.gains.length);
  const scores = new Float32Array(similarity.gains.length);
  const found: Landmark[] = [];
  for (let row = region.row; row < region.row + region.height; row++) {
    similarity.load(row, region.column, region.column + region.width, rare);
    const columns = bestColumns(row, similarity, lengths, scores);
    if (columns.length <= MOST_TIES) for (const column of columns) found.push({ row, column });
  }
  return found;
}

function bestColumns(
  row: number,
  similarity: RowSimilarity,
  lengths: LengthScorer,
  scores: Float32Array,
): number[] {
  const { gains, touched, touchedCount } = similarity;
  let least = LEAST_LANDMARK;
  for (let k = 0; k < touchedCount; k++) {
    scores[k] = gains[touched[k]!]! + lengths.score(row, touched[k]!, 1, 1);
    least = Math.max(least, scores[k]! - TIE);
  }
  const columns: number[] = [];
  for (let k = 0; k < touchedCount; k++) if (scores[k]! >= least) columns.push(touched[k]!);
  return columns.length > 1 ? columns.sort((one, other) => other - one) : columns;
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

function withNeighbours(chain: readonly Landmark[]): Landmark[] {
  return chain.filter((landmark, k) => {
    const near = chain.slice(Math.max(0, k - LEAST_NEIGHBOURS), k + LEAST_NEIGHBOURS + 1).filter((other) => {
      const rows = Math.abs(other.row - landmark.row);
      const columns = Math.abs(other.column - landmark.column);
      return Math.max(rows, columns) <= NEAR && Math.abs(rows - columns) <= 1 + Math.min(rows, columns) / 2;
    });
    return near.length > LEAST_NEIGHBOURS;
  });
}
