/**
 * Local alignment (Smith-Waterman) with jumps. The source is read in order, and at a fixed cost the path may leave the
 * target and enter it again anywhere. A node is dropped once entering anew would be as good, so few stay alive, and
 * each remembers only where its stretch began.
 */
import type { Box } from '../bead.ts';
import type { Bitext } from '../evidence/terms.ts';
import { type RoughScorer, TALLEST } from './rough-scorer.ts';

/** A stretch in which the two texts run side by side, with its log odds against being unrelated. */
export interface Stretch extends Box {
  readonly score: number;
}

const JUMP_COST = 15;
/** Up to this many cells a stretch may begin at any. Beyond, it begins where words are shared, and not the commonest. */
const MOST_CELLS = 40_000_000;
const LEAST_SEED_GAIN = 3;
const FEWEST_POSTINGS = 300;

/** The live nodes between two source sentences, by column. */
class Nodes {
  readonly sums: Float64Array;
  /** The node at which each one's stretch began, as `row * (columns + 1) + column`. */
  readonly origins: Float64Array;
  readonly live: number[] = [];

  constructor(columns: number) {
    this.sums = new Float64Array(columns + 1).fill(-Infinity);
    this.origins = new Float64Array(columns + 1);
  }

  clear(): void {
    for (const column of this.live) this.sums[column] = -Infinity;
    this.live.length = 0;
  }

  offer(column: number, sum: number, origin: number): void {
    if (sum <= this.sums[column]!) return;
    if (this.sums[column] === -Infinity) this.live.push(column);
    this.sums[column] = sum;
    this.origins[column] = origin;
  }
}

/** The best stretches, in the source's order. They may overlap in the target. */
export function findStretches({ source, target }: Bitext, scorer: RoughScorer): Stretch[] {
  const [rows, columns] = [source.sentenceCount, target.sentenceCount];
  const isDense = rows * columns <= MOST_CELLS;
  const mostPostings = isDense ? Infinity : Math.max(FEWEST_POSTINGS, MOST_CELLS / rows / 4);
  const ring = Array.from({ length: TALLEST + 1 }, () => new Nodes(columns));
  const sideways = scorer.shapes.find(({ height }) => height === 0)!.prior;
  /** For each row: the best sum of the text before it, and the last stretch of that path. */
  const best = new Float64Array(rows + 1);
  const lastStretch: (Stretch | undefined)[] = [undefined];

  for (let row = 1; row <= rows; row++) {
    const { gains, touched, touchedCount } = scorer.loadRow(row - 1, 0, columns, mostPostings);
    const here = ring[row % ring.length]!;
    const floor = best[row - 1]! - JUMP_COST;
    here.clear();
    for (const { height, width, prior } of scorer.shapes) {
      if (height === 0 || height > row) continue;
      const { live, sums, origins } = ring[(row - height) % ring.length]!;
      for (const column of live) {
        if (column + width > columns) continue;
        const own = width > 0 ? scorer.score(row - height, column, height, width) : 0;
        const sum = sums[column]! + prior + own;
        if (sum > floor) here.offer(column + width, sum, origins[column]!);
      }
    }
    for (let k = 0, count = isDense ? columns : touchedCount; k < count; k++) {
      const column = isDense ? k : touched[k]!;
      if (!isDense && gains[column]! < LEAST_SEED_GAIN) continue;
      const own = scorer.score(row - 1, column, 1, 1);
      if (own > 0) here.offer(column + 1, floor + own, (row - 1) * (columns + 1) + column);
    }
    let top = -1;
    for (const column of here.live) {
      const sum = here.sums[column]!;
      if (column < columns && sum + sideways > floor)
        here.offer(column + 1, sum + sideways, here.origins[column]!);
      if (top < 0 || sum > here.sums[top]!) top = column;
    }

    best[row] = Math.max(best[row - 1]!, here.sums[top] ?? -Infinity);
    lastStretch[row] = lastStretch[row - 1];
    if (best[row] === best[row - 1]) continue;
    const [start, column] = [
      Math.floor(here.origins[top]! / (columns + 1)),
      here.origins[top]! % (columns + 1),
    ];
    const score = best[row]! - best[start]! + JUMP_COST;
    lastStretch[row] = { row: start, column, height: row - start, width: top - column, score };
  }

  const stretches: Stretch[] = [];
  for (let stretch = lastStretch[rows]; stretch; stretch = lastStretch[stretch.row]) stretches.push(stretch);
  return stretches.reverse();
}
