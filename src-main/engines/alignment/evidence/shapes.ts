import type { Bead } from '../bead.ts';

/** A kind of link, by its number of source and of target sentences. */
export interface Shape {
  readonly height: number;
  readonly width: number;
  /** The log of its share among all links. */
  readonly prior: number;
}

export const LONGEST_SIDE = 6;
/**
 * The log odds of the first and of each further sentence of a missing passage. With a cheaper step, texts
 * that offer little but lengths would be left unaligned wherever the translation is free.
 */
export const PASSAGE_START = -9;
export const PASSAGE_STEP = -0.7;

/** How common a lone unmatched sentence is, against 1 for a 1:1 link. */
const UNMATCHED_SHARE = 0.02;
/** How much rarer a link becomes with each further sentence on one side, and on both at once. */
const FIRST_MERGE = 0.1;
const FURTHER_MERGE = 0.2;
const CROSSING = 0.015;
/** On both sides together. */
const MOST_SENTENCES = 7;
/** The most by which each further sentence on one side may make a link likelier, when that text has more sentences. */
const GREATEST_SKEW = 5;
/** The usual shares count as this many links of the texts at hand. */
const USUAL_LINKS = 50;
/** A run of more unmatched sentences is a missing passage, and says nothing about single omissions. */
const LONGEST_OMISSION = 4;

function usualShare(height: number, width: number): number {
  if (height * width === 0) return UNMATCHED_SHARE;
  const short = Math.min(height, width);
  const surplus = Math.abs(height - width);
  if (short > 1) return CROSSING * (0.2 ** (short - 2) * FURTHER_MERGE ** surplus);
  return surplus === 0 ? 1 : FIRST_MERGE * FURTHER_MERGE ** (surplus - 1);
}

const TRIED: { height: number; width: number; share: number }[] = [];
for (let height = 0; height <= LONGEST_SIDE; height++) {
  for (let width = 0; width <= LONGEST_SIDE; width++) {
    const isTried = height * width > 0 ? height + width <= MOST_SENTENCES : height + width === 1;
    if (isTried) TRIED.push({ height, width, share: usualShare(height, width) });
  }
}
TRIED.sort((one, other) => other.share - one.share);

/** Every shape that the search tries, with priors skewed so as to use `balance` target sentences for each source sentence. */
export function usualShapes(balance: number): Shape[] {
  const skewed = (skew: number): number[] =>
    TRIED.map(({ height, width, share }) => share * (height * width > 0 ? skew ** (width - height) : 1));
  let [low, high] = [1 / GREATEST_SKEW, GREATEST_SKEW];
  while (high / low > 1.01) {
    const skew = Math.sqrt(low * high);
    const shares = skewed(skew);
    const surplus = TRIED.reduce(
      (sum, { height, width }, k) => sum + shares[k]! * (width - balance * height),
      0,
    );
    if (surplus > 0) high = skew;
    else low = skew;
  }
  return withShares(skewed(Math.sqrt(low * high)));
}

/** The shapes with their shares fitted to a lattice and its best path. */
export function learnShapes(lattice: readonly Bead[], path: readonly Bead[]): Shape[] {
  const counts = new Float64Array((LONGEST_SIDE + 1) ** 2);
  const slot = (height: number, width: number): number => height * (LONGEST_SIDE + 1) + width;
  let rows = 1;
  let columns = 1;
  for (const { height, width, chance } of lattice) {
    if (Math.max(height, width) > LONGEST_SIDE) continue;
    counts[slot(height, width)]! += chance;
    rows += width > 0 ? chance * height : 0;
    columns += height > 0 ? chance * width : 0;
  }
  for (let start = 0, end = 0; start < path.length; start = end) {
    const { height, width } = path[start]!;
    let chance = 0;
    while (path[end]?.height === height && path[end]!.width === width) chance += path[end++]!.chance;
    if (height + width === 1 && end - start > LONGEST_OMISSION) {
      counts[slot(height, width)] = Math.max(0, counts[slot(height, width)]! - chance + 1);
    }
  }
  return withShares(
    usualShapes(columns / rows).map(
      ({ height, width, prior }) => USUAL_LINKS * Math.exp(prior) + counts[slot(height, width)]!,
    ),
  );
}

function withShares(shares: readonly number[]): Shape[] {
  const total = shares.reduce((sum, share) => sum + share, 0);
  return TRIED.map(({ height, width }, k) => ({ height, width, prior: Math.log(shares[k]! / total) }));
}
