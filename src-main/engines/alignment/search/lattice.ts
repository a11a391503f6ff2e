import type { Bead } from '../bead.ts';
import type { Corridor } from './corridor.ts';
import { Arrivals } from './forward.ts';
import type { LatticeScorer } from './scorer.ts';

/** A link with less chance is dropped, unless it is the best way into its node. */
const LEAST_CHANCE = 1e-3;

/**
 * Every link that has a chance, summed over all paths through the corridor (forward–backward). The links come
 * in falling order of their ends, and each lies on a whole path. `onRow` is called with each source sentence
 * before the first link that holds it is scored.
 */
export function findLattice(corridor: Corridor, scorer: LatticeScorer, onRow: (row: number) => void): Bead[] {
  const { region, first, last } = corridor;
  const arrivals = new Arrivals(corridor, scorer);
  for (let r = 0; r <= region.height; r++) {
    if (r > 0) onRow(region.row + r - 1);
    arrivals.fillRow(r);
  }

  const { bases, starts, moves, shares, inPassage, continuing } = arrivals;
  const count = starts.length - 1;
  // The chance of passing each node between links, and inside a passage of the source or of the target.
  const chances = new Float32Array(count);
  const passing = new Float32Array(2 * count);
  const reached = new Uint8Array(count);
  chances[count - 1] = reached[count - 1] = 1;
  const beads: Bead[] = [];

  /** Shares out the chance of a node among the links that end there, and so among the nodes they start from. */
  function flowBack(r: number, column: number, node: number): void {
    const here = chances[node]!;
    let best = 0;
    for (let k = starts[node]!; k < starts[node + 1]!; k++) best = Math.max(best, shares[k]!);
    const least = Math.min(best, LEAST_CHANCE / Math.max(here, LEAST_CHANCE));
    // The share of the dropped links goes to the others; on a long text the loss would add up.
    let kept = 0;
    for (let k = starts[node]!; k < starts[node + 1]!; k++) if (shares[k]! >= least) kept += shares[k]!;

    for (let k = starts[node]!; k < starts[node + 1]!; k++) {
      const { height, width } = scorer.shapes[moves[k]!]!;
      const slot = 2 * node + width;
      const through = height * width === 0 ? passing[slot]! : 0;
      if (shares[k]! < least && through < LEAST_CHANCE ** 2) continue;
      const ending = shares[k]! < least ? 0 : (here * shares[k]!) / kept;
      const chance = ending + through;
      const from = bases[r - height]! + column - width;
      let carried = 0;
      if (height * width === 0) {
        carried = (ending * inPassage[slot]! + through) * continuing[slot]!;
        passing[2 * from + width]! += carried;
      }
      chances[from]! += Math.max(0, chance - carried);
      reached[from] = 1;
      beads.push({ row: region.row + r - height, column: column - width, height, width, chance });
    }
  }

  for (let r = region.height; r >= 0; r--) {
    for (let column = last[r]!; column >= first[r]!; column--) {
      if (reached[bases[r]! + column]) flowBack(r, column, bases[r]! + column);
    }
  }
  return beads;
}
