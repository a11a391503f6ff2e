import { type Bead, type Box, isTwoSided } from '../bead.ts';
import { type Band, numberNodes } from './band.ts';

export interface Solution {
  readonly path: readonly Bead[];
  /** Every link whose probability is not negligible, those of the path among them. */
  readonly lattice: readonly Bead[];
}

/** What a link must be worth to be made. Without it, two poor links would beat one fair link. */
const LINK_COST = 0.3;
/** Leaving a sentence out rightly is worth less than making a pair, since only pairs feed a dictionary. */
const UNMATCHED_WORTH = 0.6;

/**
 * Posterior (minimum Bayes risk) decoding: the path through a lattice with the most links expected to be right, which
 * need not be the likeliest path.
 */
export function decode(band: Band, lattice: readonly Bead[]): Bead[] {
  const { region } = band;
  const { bases, count } = numberNodes(band);
  const unmatchedChance = sumUnmatched(region, lattice);
  const worth = new Float64Array(count).fill(-Infinity);
  const next = new Int32Array(count).fill(-1);
  const startOf = ({ row, column }: Box): number => bases[row - region.row]! + column;
  const endOf = (box: Box): number => bases[box.row + box.height - region.row]! + box.column + box.width;

  worth[count - 1] = 0;
  lattice.forEach((bead, k) => {
    const own = isTwoSided(bead) ? bead.chance : UNMATCHED_WORTH * unmatchedChance(bead);
    const total = worth[endOf(bead)]! + own - LINK_COST;
    if (total <= worth[startOf(bead)]!) return;
    worth[startOf(bead)] = total;
    next[startOf(bead)] = k;
  });

  const path: Bead[] = [];
  for (let node = 0; node < count - 1;) {
    const bead = lattice[next[node]!]!;
    path.push(isTwoSided(bead) ? bead : { ...bead, chance: unmatchedChance(bead) });
    node = endOf(bead);
  }
  return path;
}

/** The chance that a lattice gives to any link of its region. */
export function chancesIn(region: Box, lattice: readonly Bead[]): (link: Box) => number {
  const unmatchedChance = sumUnmatched(region, lattice);
  const byRow = Map.groupBy(lattice, (bead) => bead.row);
  return (link) => {
    if (!isTwoSided(link)) return unmatchedChance(link);
    const isSame = (bead: Bead): boolean =>
      bead.column === link.column && bead.height === link.height && bead.width === link.width;
    return byRow.get(link.row)?.find(isSame)?.chance ?? 0;
  };
}

/** A sentence is unmatched wherever in the other text the path passes it by, so those chances add up. */
function sumUnmatched(region: Box, lattice: readonly Bead[]): (link: Box) => number {
  const sums = new Float64Array(region.height + region.width);
  const slot = ({ row, column, height }: Box): number =>
    height > 0 ? row - region.row : region.height + column - region.column;
  for (const bead of lattice) if (!isTwoSided(bead)) sums[slot(bead)]! += bead.chance;
  return (link) => sums[slot(link)]!;
}
