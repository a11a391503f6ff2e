import { type Bead, isTwoSided } from '../bead.ts';
import { BREAKS, CLOSINGS, type Edges, isHeading, OPENINGS, PARAGRAPH } from './edges.ts';

/** Pseudocounts: how many observations the defaults below are worth against those in the texts at hand. */
const AGREEMENT_WEIGHT = 3;
const JOINING_WEIGHT = 3;
/** How much more often than by chance two linked sides open or close in the same way, before any learning. */
const USUAL_AGREEMENT = 2;
const USUAL_PARAGRAPH_AGREEMENT = 5;
/** How much less often than others a paragraph break falls inside a link, before any learning. */
const USUAL_PARAGRAPH_JOINING = 0.2;

/**
 * The log odds that a link gets from its edges: whether its sides open alike (with a paragraph, a heading,
 * speech) and close alike, and whether the breaks inside it are of the kinds that links run across. All is
 * learned from `beads`, so paragraph marks count only as far as they prove reliable.
 */
export class BoundaryScorer {
  private readonly source: Edges;
  private readonly target: Edges;
  private readonly openings: Float32Array;
  private readonly closings: Float32Array;
  private readonly sourceJoins: Float64Array;
  private readonly targetJoins: Float64Array;

  constructor(source: Edges, target: Edges, beads: readonly Bead[]) {
    this.source = source;
    this.target = target;
    const openings = new Float64Array(OPENINGS ** 2);
    const closings = new Float64Array(CLOSINGS ** 2);
    const sourceJoined = new Float32Array(source.opening.length);
    const targetJoined = new Float32Array(target.opening.length);
    for (const bead of beads) {
      if (!isTwoSided(bead)) continue;
      const { row, column, height, width, chance } = bead;
      openings[source.opening[row]! * OPENINGS + target.opening[column]!]! += chance;
      closings[source.closing[row + height - 1]! * CLOSINGS + target.closing[column + width - 1]!]! += chance;
      for (let k = row + 1; k < row + height; k++) sourceJoined[k]! += chance;
      for (let k = column + 1; k < column + width; k++) targetJoined[k]! += chance;
    }
    this.openings = agreement(openings, source.opening, target.opening, usualOpenings);
    this.closings = agreement(closings, source.closing, target.closing, (one, other) =>
      one === other ? USUAL_AGREEMENT : 1,
    );
    this.sourceJoins = joining(source, sourceJoined);
    this.targetJoins = joining(target, targetJoined);
  }

  agreement(row: number, column: number, height: number, width: number): number {
    const { source, target } = this;
    return (
      this.openings[source.opening[row]! * OPENINGS + target.opening[column]!]! +
      this.closings[source.closing[row + height - 1]! * CLOSINGS + target.closing[column + width - 1]!]!
    );
  }

  joining(row: number, column: number, height: number, width: number): number {
    const { sourceJoins, targetJoins } = this;
    return (
      sourceJoins[row + height - 1]! -
      sourceJoins[row]! +
      targetJoins[column + width - 1]! -
      targetJoins[column]!
    );
  }
}

function usualOpenings(one: number, other: number): number {
  return (
    (one % PARAGRAPH === other % PARAGRAPH ? USUAL_AGREEMENT : 1) *
    (one >= PARAGRAPH === other >= PARAGRAPH ? USUAL_PARAGRAPH_AGREEMENT : 1) *
    (isHeading(one) === isHeading(other) ? USUAL_PARAGRAPH_AGREEMENT : 1)
  );
}

/** The pointwise mutual information of each two classes, drawn toward what `usual` says of them. */
function agreement(
  counts: Float64Array,
  sourceClasses: Uint8Array,
  targetClasses: Uint8Array,
  usual: (one: number, other: number) => number,
): Float32Array {
  const size = Math.sqrt(counts.length);
  const sourceShares = shares(sourceClasses, size);
  const targetShares = shares(targetClasses, size);
  const rows = new Float64Array(size);
  const columns = new Float64Array(size);
  const usualRows = new Float64Array(size);
  const usualColumns = new Float64Array(size);
  let total = Number.EPSILON;
  counts.forEach((count, cell) => {
    const [one, other] = [Math.floor(cell / size), cell % size];
    rows[one]! += count;
    columns[other]! += count;
    total += count;
    usualRows[one]! += usual(one, other) * targetShares[other]!;
    usualColumns[other]! += usual(one, other) * sourceShares[one]!;
  });
  return Float32Array.from(counts, (count, cell) => {
    const [one, other] = [Math.floor(cell / size), cell % size];
    const prior = usual(one, other) / Math.sqrt(usualRows[one]! * usualColumns[other]!);
    const expected = (rows[one]! * columns[other]!) / total;
    return Math.log((count + AGREEMENT_WEIGHT * prior) / (expected + AGREEMENT_WEIGHT));
  });
}

function shares(classes: Uint8Array, size: number): Float64Array {
  const result = new Float64Array(size);
  for (const kind of classes) result[kind]! += 1 / classes.length;
  return result;
}

/** A running sum of how much each break's kind raises the log odds of its lying inside a link. */
function joining({ breakBefore, opening }: Edges, joined: Float32Array): Float64Array {
  const inside = new Float64Array(BREAKS);
  const all = new Float64Array(BREAKS);
  let totalInside = 1;
  for (let k = 1; k < joined.length; k++) {
    inside[breakBefore[k]!]! += joined[k]!;
    all[breakBefore[k]!]!++;
    totalInside += joined[k]!;
  }
  const overallOdds = totalInside / Math.max(1, joined.length - totalInside);
  const weight = JOINING_WEIGHT * (1 + 1 / overallOdds);
  const sums = new Float64Array(joined.length);
  for (let k = 1; k < joined.length; k++) {
    const kind = breakBefore[k]!;
    const usualOdds = overallOdds * (opening[k]! >= PARAGRAPH ? USUAL_PARAGRAPH_JOINING : 1);
    const share = (inside[kind]! + (weight * usualOdds) / (1 + usualOdds)) / (all[kind]! + weight);
    sums[k] = sums[k - 1]! + Math.log(share / (1 - share) / overallOdds);
  }
  return sums;
}
