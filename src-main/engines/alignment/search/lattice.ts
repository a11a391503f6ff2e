import { withRoom } from '../arrays.ts';
import type { Bead } from '../bead.ts';
import { type Band, numberNodes } from './band.ts';
import type { Scorer } from './scorer.ts';

export interface LatticeScorer extends Scorer {
  /** Whether a link might score `needed` or more. It saves working out the score of hopeless ones. */
  mayReach(needed: number, row: number, column: number, height: number, width: number): boolean;
}

/** A way into a node is dropped when it scores this much less than the best one. */
const BEAM = 8;
/** A link with less chance is dropped, unless it is the best way into its node. */
const LEAST_CHANCE = 1e-4;

/** The ways into each node, as shares of the chance of being there. Node `n` has `starts[n]` to `starts[n + 1]`. */
interface Arrivals {
  readonly starts: Int32Array;
  readonly shapes: Uint8Array;
  readonly shares: Float32Array;
  /**
   * Four numbers a node. For a passage of the source, then of the target: its part in the share of the
   * one-sided link, and the share of that passage which began before the link.
   */
  readonly passages: Float32Array;
}

/**
 * Every link that has a chance, summed over all paths through the band (forward–backward). The links come
 * in falling order of their ends, and each lies on a whole path.
 */
export function findLattice(band: Band, scorer: LatticeScorer, onRow: (row: number) => void): Bead[] {
  const { region, first, last } = band;
  const { bases, count } = numberNodes(band);
  const { starts, shapes, shares, passages } = sumForward(band, scorer, onRow);
  // The chance of passing each node between links, and inside a passage of the source or of the target.
  const chances = new Float32Array(3 * count);
  const reached = new Uint8Array(count);
  chances[3 * (count - 1)] = reached[count - 1] = 1;

  const beads: Bead[] = [];
  for (let r = region.height; r >= 0; r--) {
    for (let column = last[r]!; column >= first[r]!; column--) {
      const node = bases[r]! + column;
      if (!reached[node]) continue;
      const here = chances[3 * node]!;
      // The share of the dropped links goes to the others; on a long text the loss would add up.
      let best = 0;
      let kept = 0;
      for (let k = starts[node]!; k < starts[node + 1]!; k++) best = Math.max(best, shares[k]!);
      const least = Math.min(best, LEAST_CHANCE / Math.max(here, LEAST_CHANCE));
      for (let k = starts[node]!; k < starts[node + 1]!; k++) if (shares[k]! >= least) kept += shares[k]!;

      for (let k = starts[node]!; k < starts[node + 1]!; k++) {
        const { height, width } = scorer.shapes[shapes[k]!]!;
        const passing = height * width === 0 ? chances[3 * node + 1 + width]! : 0;
        if (shares[k]! < least && passing < LEAST_CHANCE ** 2) continue;
        const ending = shares[k]! < least ? 0 : (here * shares[k]!) / kept;
        const chance = ending + passing;
        const from = bases[r - height]! + column - width;
        let carried = 0;
        if (height * width === 0) {
          carried =
            (ending * passages[4 * node + 2 * width]! + passing) * passages[4 * node + 2 * width + 1]!;
          chances[3 * from + 1 + width]! += carried;
        }
        chances[3 * from]! += Math.max(0, chance - carried);
        reached[from] = 1;
        beads.push({ row: region.row + r - height, column: column - width, height, width, chance });
      }
    }
  }
  return beads;
}

function sumForward(band: Band, scorer: LatticeScorer, onRow: (row: number) => void): Arrivals {
  const { region, first, last } = band;
  const { bases, count } = numberNodes(band);
  const sums = new Float64Array(count);
  const passageSums = new Float64Array(2 * count).fill(-Infinity);
  const passages = new Float32Array(4 * count);
  const starts = new Int32Array(count + 1);
  let shapes = new Uint8Array(4 * count);
  let shares = new Float32Array(4 * count);
  const scores = new Float64Array(scorer.shapes.length);
  let size = 0;

  for (let r = 0; r <= region.height; r++) {
    if (r > 0) onRow(region.row + r - 1);
    for (let column = r === 0 ? first[0]! + 1 : first[r]!; column <= last[r]!; column++) {
      const node = bases[r]! + column;
      let best = -Infinity;
      for (let move = 0; move < scores.length; move++) {
        const { height, width, prior } = scorer.shapes[move]!;
        const left = column - width;
        scores[move] = -Infinity;
        if (height > r || left < first[r - height]! || left > last[r - height]!) continue;
        const from = bases[r - height]! + left;
        let score = sums[from]! + prior;
        if (height * width === 0) {
          const continued = passageSums[2 * from + width]! + scorer.passageStep;
          const passage = addLogs(sums[from]! + scorer.passageStart, continued);
          score = addLogs(score, passage);
          passageSums[2 * node + width] = passage;
          passages[4 * node + 2 * width] = Math.exp(passage - score);
          passages[4 * node + 2 * width + 1] = Math.exp(continued - passage);
        } else {
          const row = region.row + r - height;
          if (!scorer.mayReach(best - BEAM - score, row, left, height, width)) continue;
          score += scorer.score(row, left, height, width);
        }
        scores[move] = score;
        if (score > best) best = score;
      }

      shapes = withRoom(shapes, size + scores.length);
      shares = withRoom(shares, size + scores.length);
      let total = 0;
      for (let move = 0; move < scores.length; move++) {
        const { height, width } = scorer.shapes[move]!;
        // A passage may run through a node that nothing else favours, so its links always stay.
        if (scores[move]! <= (height * width === 0 ? -Infinity : best - BEAM)) continue;
        shapes[size] = move;
        total += shares[size++] = Math.exp(scores[move]! - best);
      }
      for (let k = starts[node]!; k < size; k++) shares[k]! /= total;
      starts[node + 1] = size;
      sums[node] = best + Math.log(total);
    }
  }
  return { starts, shapes, shares, passages };
}

function addLogs(one: number, other: number): number {
  const gap = Math.abs(one - other);
  return Math.max(one, other) + (gap > 2 * BEAM ? 0 : Math.log(1 + Math.exp(-gap)));
}
