/** The M-step of word alignment: from the probability of each link, the expected number of links between two stems. */
import { lowerBound } from '../../collections/arrays.ts';
import type { LinkWork } from './link-work.ts';

/** The fields of a row's record: where the row starts in `cells`, and which target words its columns are. */
export const FIRST_CELL = 0;
export const FIRST_TARGET = 1;
export const WIDTH = 2;
export const ROW_FIELDS = 3;

/** A step is cut into this many shares, however many threads there are, so that sums are always made in one order. */
export const SHARES = 16;

/** Added to every stem's total of links, so that a rare word cannot claim all its neighbours. */
const SMOOTHING = 3;

/** Most links are less probable than this, and counting them would only cost time. */
const NEGLIGIBLE = 1e-4;

/** The pseudocount of links of a pair from the dictionary, or of one that sounds alike. */
const HEAD_START = 2;

/** Takes one source stem at a time, so that its counts fit in one array over the target stems. */
export function countLinks(work: LinkWork, share: number, isFirstRound: boolean): void {
  const { firstRows, source, target, priors } = work;
  const stemCount = target.totals.length;
  const counts = new Float64Array(stemCount);
  const partners = new Int32Array(stemCount);
  const totals = work.partialTotals.subarray(share * stemCount, (share + 1) * stemCount).fill(0);
  const firstStem = (of: number): number =>
    lowerBound(firstRows, (firstRows.at(-1)! * of) / SHARES, 0, source.totals.length);
  for (let stem = firstStem(share), end = firstStem(share + 1); stem < end; stem++) {
    const partnerCount = sumProbabilities(work, stem, isFirstRound, counts, partners);
    const sound = priors.sourceSounds[stem]!;
    // A prior helps only stems that do occur together.
    for (let at = priors.known.starts[stem]!; at < priors.known.starts[stem + 1]!; at++) {
      const partner = priors.known.items[at]!;
      const isAlike = sound >= 0 && priors.targetSounds[partner] === sound;
      if (counts[partner]! > 0 && !isAlike) counts[partner]! += HEAD_START;
    }
    let total = SMOOTHING;
    for (let index = 0; index < partnerCount; index++) {
      const partner = partners[index]!;
      if (sound >= 0 && priors.targetSounds[partner] === sound) counts[partner]! += HEAD_START;
      total += counts[partner]!;
      totals[partner]! += counts[partner]!;
    }
    source.totals[stem] = total;
    storeCounts(work, stem, counts);
    for (let index = 0; index < partnerCount; index++) counts[partners[index]!] = 0;
  }
}

/** Once every share is counted. */
export function addUpTotals({ target: { totals }, partialTotals }: LinkWork): void {
  totals.fill(SMOOTHING);
  for (let share = 0, at = 0; share < SHARES; share++)
    for (let stem = 0; stem < totals.length; stem++) totals[stem]! += partialTotals[at++]!;
}

/** Adds a stem's rows to `counts`, by target stem. Lists those target stems in `partners`, and returns how many. */
function sumProbabilities(
  { cells, rows, firstRows, uniform, target: { stemAt } }: LinkWork,
  stem: number,
  isFirstRound: boolean,
  counts: Float64Array,
  partners: Int32Array,
): number {
  let partnerCount = 0;
  for (let row = firstRows[stem]!, end = firstRows[stem + 1]!; row < end; row++) {
    const firstCell = rows[ROW_FIELDS * row + FIRST_CELL]!;
    const firstTarget = rows[ROW_FIELDS * row + FIRST_TARGET]!;
    const width = rows[ROW_FIELDS * row + WIDTH]!;
    const even = uniform[row]!;
    for (let column = 0; column < width; column++) {
      const probability = isFirstRound ? even : cells[firstCell + column]!;
      if (probability < NEGLIGIBLE) continue;
      const partner = stemAt[firstTarget + column]!;
      if (counts[partner] === 0) partners[partnerCount++] = partner;
      counts[partner]! += probability;
    }
  }
  return partnerCount;
}

/** Overwrites each cell in a stem's rows with the count for the cell's target stem. */
function storeCounts(
  { cells, rows, firstRows, target: { stemAt } }: LinkWork,
  stem: number,
  counts: Float64Array,
): void {
  for (let row = firstRows[stem]!, end = firstRows[stem + 1]!; row < end; row++) {
    const firstCell = rows[ROW_FIELDS * row + FIRST_CELL]!;
    const firstTarget = rows[ROW_FIELDS * row + FIRST_TARGET]!;
    const width = rows[ROW_FIELDS * row + WIDTH]!;
    for (let column = 0; column < width; column++)
      cells[firstCell + column] = counts[stemAt[firstTarget + column]!]!;
  }
}
