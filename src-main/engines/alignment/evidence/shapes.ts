import type { Bead } from '../bead.ts';

/** A kind of link, by its number of source and of target sentences. */
export interface Shape {
  readonly height: number;
  readonly width: number;
  /** The log of its share among all links. */
  readonly prior: number;
}

export const LONGEST_SIDE = 6;

const UNMATCHED_SHARE = 0.02;
/** How much rarer a link becomes with each further sentence on one side, and on both at once. */
const FIRST_MERGE = 0.1;
const FURTHER_MERGE = 0.2;
const CROSSING = 0.015;
const MOST_SENTENCES = 7;
/** The usual shares count as this many links of the texts at hand. */
const USUAL_WEIGHT = 30;
/** A run of more unmatched sentences is a missing passage, and says nothing about single omissions. */
const LONGEST_OMISSION = 4;

function usualShare(height: number, width: number): number {
  if (height * width === 0) return UNMATCHED_SHARE;
  const short = Math.min(height, width);
  const surplus = Math.abs(height - width);
  if (short > 1) return CROSSING * (0.2 ** (short - 2) * FURTHER_MERGE ** surplus);
  return surplus === 0 ? 1 : FIRST_MERGE * FURTHER_MERGE ** (surplus - 1);
}

/** Every shape that the search tries, the usual ones first, with shares fitted to `beads`. */
export function learnShapes(beads: readonly Bead[], path: readonly Bead[]): Shape[] {
  const counts = new Float64Array((LONGEST_SIDE + 1) ** 2);
  const slot = (height: number, width: number): number => height * (LONGEST_SIDE + 1) + width;
  for (const { height, width, chance } of beads) {
    if (Math.max(height, width) <= LONGEST_SIDE) counts[slot(height, width)]! += chance;
  }
  for (let start = 0, end = 0; start < path.length; start = end) {
    const { height, width } = path[start]!;
    let chance = 0;
    while (path[end]?.height === height && path[end]!.width === width) chance += path[end++]!.chance;
    if (height + width === 1 && end - start > LONGEST_OMISSION) {
      counts[slot(height, width)] = Math.max(0, counts[slot(height, width)]! - chance + 1);
    }
  }

  const shapes: { height: number; width: number; share: number }[] = [];
  for (let height = 0; height <= LONGEST_SIDE; height++) {
    for (let width = 0; width <= LONGEST_SIDE; width++) {
      const isTried = height * width > 0 ? height + width <= MOST_SENTENCES : height + width === 1;
      if (isTried) shapes.push({ height, width, share: usualShare(height, width) });
    }
  }
  shapes.sort((one, other) => other.share - one.share);
  for (const shape of shapes)
    shape.share = USUAL_WEIGHT * shape.share + counts[slot(shape.height, shape.width)]!;
  const total = shapes.reduce((sum, shape) => sum + shape.share, 0);
  return shapes.map(({ height, width, share }) => ({ height, width, prior: Math.log(share / total) }));
}
