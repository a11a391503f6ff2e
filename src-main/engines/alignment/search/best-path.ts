import type { Bead } from '../bead.ts';
import { type Band, numberNodes } from './band.ts';
import type { Scorer } from './scorer.ts';

/** A node's byte holds its best move (a shape's number or a passage), and whether its passages began earlier. */
const MOVE = 0x3f;
const SOURCE_PASSAGE = 0x3e;
const TARGET_PASSAGE = 0x3f;
const SOURCE_CONTINUES = 0x40;
const TARGET_CONTINUES = 0x80;

/**
 * The path with the greatest sum (Viterbi). It keeps one byte a node, so it suits a wide band. `onRow` is
 * called with each source sentence before the first link that holds it is scored.
 */
export function bestPath(
  band: Band,
  scorer: Scorer,
  onRow: (row: number) => void,
): { path: Bead[]; score: number } {
  const { region, first, last } = band;
  const { shapes, passageStart, passageStep } = scorer;
  const { bases, count } = numberNodes(band);
  const moves = new Uint8Array(count);
  const kept = Math.max(...shapes.map((shape) => shape.height)) + 1;
  const stride = region.width + 1;
  const sums = new Float64Array(kept * stride);
  const sourcePassages = new Float64Array(stride);
  const arrivals = new Float64Array(stride);

  for (let r = 0; r <= region.height; r++) {
    if (r > 0) onRow(region.row + r - 1);
    const start = first[r]!;
    const end = last[r]!;
    const base = bases[r]!;
    const here = (r % kept) * stride - region.column;
    arrivals.fill(-Infinity, start - region.column, end - region.column + 1);
    if (r === 0) arrivals[0] = 0;

    let skip = 0;
    for (let move = 0; move < shapes.length; move++) {
      const { height, width, prior } = shapes[move]!;
      if (height === 0) skip = move;
      if (height === 0 || height > r) continue;
      const from = ((r - height) % kept) * stride - region.column - width;
      const stop = Math.min(end, last[r - height]! + width);
      for (let column = Math.max(start, first[r - height]! + width); column <= stop; column++) {
        let sum = sums[from + column]! + prior;
        if (width > 0) sum += scorer.score(region.row + r - height, column - width, height, width);
        if (sum > arrivals[column - region.column]!) {
          arrivals[column - region.column] = sum;
          moves[base + column] = move;
        }
      }
    }

    const above = ((r + kept - 1) % kept) * stride - region.column;
    const skipPrior = shapes[skip]!.prior;
    let targetPassage = -Infinity;
    for (let column = start; column <= end; column++) {
      const at = column - region.column;
      let best = arrivals[at]!;
      let move = moves[base + column]!;
      let flags = 0;
      if (r > 0 && column <= last[r - 1]!) {
        const begun = sums[above + column]! + passageStart;
        const continued = sourcePassages[at]! + passageStep;
        if (continued > begun) flags |= SOURCE_CONTINUES;
        sourcePassages[at] = Math.max(begun, continued);
        if (sourcePassages[at]! > best) {
          best = sourcePassages[at]!;
          move = SOURCE_PASSAGE;
        }
      } else sourcePassages[at] = -Infinity;
      if (column > start) {
        const left = sums[here + column - 1]!;
        if (targetPassage + passageStep > left + passageStart) flags |= TARGET_CONTINUES;
        targetPassage = Math.max(left + passageStart, targetPassage + passageStep);
        if (targetPassage > best || left + skipPrior > best) {
          move = targetPassage > left + skipPrior ? TARGET_PASSAGE : skip;
          best = Math.max(targetPassage, left + skipPrior);
        }
      }
      sums[here + column] = best;
      moves[base + column] = move | flags;
    }
  }

  const path: Bead[] = [];
  let passage = 0;
  for (let r = region.height, column = region.column + region.width; r > 0 || column > region.column;) {
    const byte = moves[bases[r]! + column]!;
    const move: number = passage || byte & MOVE;
    const height = move === SOURCE_PASSAGE ? 1 : move === TARGET_PASSAGE ? 0 : shapes[move]!.height;
    const width = move >= SOURCE_PASSAGE ? 1 - height : shapes[move]!.width;
    passage = move >= SOURCE_PASSAGE && byte & (height ? SOURCE_CONTINUES : TARGET_CONTINUES) ? move : 0;
    r -= height;
    column -= width;
    path.push({ row: region.row + r, column, height, width, chance: 1 });
  }
  return { path: path.reverse(), score: sums[(region.height % kept) * stride + region.width]! };
}
