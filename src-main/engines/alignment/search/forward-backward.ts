/**
 * The forward-backward algorithm over a corridor of the sentence matrix, with beam pruning. The forward pass stores,
 * for each node, the links that end there and their shares of its probability. The backward pass divides the last
 * node's probability of 1 by those shares, which gives each link its posterior probability.
 */
import type { Bead } from '../bead.ts';
import { type Corridor, numberNodes } from './band.ts';
import type { LatticeScorer } from './scorer.ts';
import { withRoom } from '../../collections/arrays.ts';

/** A less probable link is dropped, unless it is the best one into its node. */
const LEAST_CHANCE = 1e-3;

/**
 * The lattice: every link whose posterior probability is not negligible. The links come in falling order of their
 * ends, and each lies on a whole path. `onRow` is called with each source sentence before the first link that holds
 * it is scored.
 */
export function findLattice(corridor: Corridor, scorer: LatticeScorer, onRow: (row: number) => void): Bead[] {
  const { region, first, last } = corridor;
  const forward = new ForwardPass(corridor, scorer);
  for (let r = 0; r <= region.height; r++) {
    if (r > 0) onRow(region.row + r - 1);
    forward.fillRow(r);
  }

  const { bases, starts, moves, shares, inPassage, continuing } = forward;
  const count = starts.length - 1;
  // The chance of passing each node between links, and inside a passage of the source or of the target.
  const chances = new Float32Array(count);
  const passing = new Float32Array(2 * count);
  const reached = new Uint8Array(count);
  chances[count - 1] = reached[count - 1] = 1;
  const beads: Bead[] = [];

  /** Shares out the chance of a node among the links that end there, and so among the nodes they start from. */
  function passBackward(r: number, column: number, node: number): void {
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
      if (reached[bases[r]! + column]) passBackward(r, column, bases[r]! + column);
    }
  }
  return beads;
}

/** A link into a node is pruned when it scores this much less than the best one. */
const BEAM = 7;

/** The forward pass: the links into each node, as shares of the probability of being there. */
class ForwardPass {
  readonly bases: Int32Array;
  /** Node `n` has the incoming links from `starts[n]` to `starts[n + 1]`, each a shape's number and a share. */
  readonly starts: Int32Array;
  moves: Uint8Array;
  shares: Float32Array;
  /**
   * Two numbers a node, for its 1:0 and its 0:1 link: the part of the link's share that is a missing passage,
   * and the part of that passage which began before the link.
   */
  readonly inPassage: Float32Array;
  readonly continuing: Float32Array;
  private readonly corridor: Corridor;
  private readonly scorer: LatticeScorer;
  /** The log sums over the paths to each node, and over those that are inside a passage of either text there. */
  private readonly sums: Float64Array;
  private readonly passageSums: Float64Array;
  private readonly scores: Float64Array;

  constructor(corridor: Corridor, scorer: LatticeScorer) {
    const { bases, count } = numberNodes(corridor);
    this.corridor = corridor;
    this.scorer = scorer;
    this.bases = bases;
    this.starts = new Int32Array(count + 1);
    this.moves = new Uint8Array(4 * count);
    this.shares = new Float32Array(4 * count);
    this.inPassage = new Float32Array(2 * count);
    this.continuing = new Float32Array(2 * count);
    this.sums = new Float64Array(count).fill(-Infinity, 1);
    this.passageSums = new Float64Array(2 * count).fill(-Infinity);
    this.scores = new Float64Array(scorer.shapes.length);
  }

  fillRow(r: number): void {
    const { first, last, open } = this.corridor;
    for (let column = first[r]!; column <= last[r]!; column++) {
      const node = this.bases[r]! + column;
      this.starts[node + 1] = this.starts[node]!;
      if (node > 0 && open[node]) this.keepIncoming(node, this.scoreIncoming(r, column));
    }
  }

  /** Fills `scores` for a node, and returns the best. */
  private scoreIncoming(r: number, column: number): number {
    const { scorer, scores, sums, bases } = this;
    const { region, first, last } = this.corridor;
    let best = -Infinity;
    for (let move = 0; move < scores.length; move++) {
      const { height, width, prior } = scorer.shapes[move]!;
      const left = column - width;
      scores[move] = -Infinity;
      if (height > r || left < first[r - height]! || left > last[r - height]!) continue;
      const from = bases[r - height]! + left;
      let score = sums[from]! + prior;
      if (score === -Infinity) continue;
      const row = region.row + r - height;
      if (height * width === 0) score = this.addPassage(score, from, 2 * (bases[r]! + column) + width);
      else if (scorer.mayReach(best - BEAM - score, row, left, height, width)) {
        score += scorer.score(row, left, height, width);
      } else continue;
      scores[move] = score;
      if (score > best) best = score;
    }
    return best;
  }

  /** Adds to the score of a lone unmatched sentence that of its being part of a missing passage. */
  private addPassage(lone: number, from: number, slot: number): number {
    const begun = this.sums[from]! + this.scorer.passageStart;
    const continued = this.passageSums[2 * from + (slot & 1)]! + this.scorer.passageStep;
    const greatest = Math.max(lone, begun, continued);
    const continuing = Math.exp(continued - greatest);
    const passage = Math.exp(begun - greatest) + continuing;
    const total = Math.exp(lone - greatest) + passage;
    this.passageSums[slot] = greatest + Math.log(passage);
    this.inPassage[slot] = passage / total;
    this.continuing[slot] = continuing / passage;
    return greatest + Math.log(total);
  }

  private keepIncoming(node: number, best: number): void {
    const { scores, starts } = this;
    let size = starts[node]!;
    if (size + scores.length > this.moves.length) {
      this.moves = withRoom(this.moves, size + scores.length);
      this.shares = withRoom(this.shares, size + scores.length);
    }
    let total = 0;
    for (let move = 0; move < scores.length; move++) {
      const { height, width } = this.scorer.shapes[move]!;
      // A passage may run through a node that nothing else favours, so its links always stay.
      if (scores[move]! <= (height * width === 0 ? -Infinity : best - BEAM)) continue;
      this.moves[size] = move;
      total += this.shares[size++] = Math.exp(scores[move]! - best);
    }
    for (let k = starts[node]!; k < size; k++) this.shares[k]! /= total;
    starts[node + 1] = size;
    this.sums[node] = best + Math.log(total);
  }
}
