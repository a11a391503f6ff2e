/**
 * The Viterbi algorithm over a band of the sentence matrix. A node is a place between sentences in both texts, and a
 * move is a link. A passage that one text lacks is an affine gap: costly to open and cheap to extend.
 */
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
 * The path with the greatest score. It keeps one byte a node, so it suits a wide band. `onRow` is called with each
 * source sentence before the first link that holds it is scored.
 */
export function bestPath(
  band: Band,
  scorer: Scorer,
  onRow: (row: number) => void,
): { path: Bead[]; score: number } {
  const { region } = band;
  const table = new Table(band, scorer);
  for (let r = 0; r <= region.height; r++) {
    if (r > 0) onRow(region.row + r - 1);
    table.fillRow(r);
  }
  return { path: table.traceBack(), score: table.sumAt(region.height, region.column + region.width) };
}

class Table {
  private readonly band: Band;
  private readonly scorer: Scorer;
  private readonly bases: Int32Array;
  private readonly moves: Uint8Array;
  /** The best sums of the last `keptRows` rows, each as wide as the region. */
  private readonly sums: Float64Array;
  private readonly keptRows: number;
  /** For each column, the best sum of a path that is inside a passage of the source. */
  private readonly sourcePassages: Float64Array;

  constructor(band: Band, scorer: Scorer) {
    const { bases, count } = numberNodes(band);
    this.band = band;
    this.scorer = scorer;
    this.bases = bases;
    this.moves = new Uint8Array(count);
    this.keptRows = Math.max(...scorer.shapes.map((shape) => shape.height)) + 1;
    this.sums = new Float64Array(this.keptRows * (band.region.width + 1));
    this.sourcePassages = new Float64Array(band.region.width + 1).fill(-Infinity);
  }

  fillRow(r: number): void {
    const here = this.rowBase(r);
    const start = this.band.first[r]!;
    this.sums.fill(-Infinity, here + start + (r === 0 ? 1 : 0), here + this.band.last[r]! + 1);
    let sideways = 0;
    for (let move = 0; move < this.scorer.shapes.length; move++) {
      const { height } = this.scorer.shapes[move]!;
      if (height === 0) sideways = move;
      else if (height <= r) this.tryShape(r, move);
    }
    if (r > 0) this.trySourcePassage(r);
    // A move along the row starts from a node of the same row, which must be final by then.
    this.trySideways(r, sideways);
  }

  sumAt(r: number, column: number): number {
    return this.sums[this.rowBase(r) + column]!;
  }

  traceBack(): Bead[] {
    const { region } = this.band;
    const path: Bead[] = [];
    let passage = 0;
    for (let r = region.height, column = region.column + region.width; r > 0 || column > region.column;) {
      const byte = this.moves[this.bases[r]! + column]!;
      const move: number = passage || byte & MOVE;
      const shape = this.scorer.shapes[move];
      const height = shape?.height ?? (move === SOURCE_PASSAGE ? 1 : 0);
      const width = shape?.width ?? 1 - height;
      passage = !shape && byte & (height ? SOURCE_CONTINUES : TARGET_CONTINUES) ? move : 0;
      r -= height;
      column -= width;
      path.push({ row: region.row + r, column, height, width, chance: 1 });
    }
    return path.reverse();
  }

  private tryShape(r: number, move: number): void {
    const { sums, scorer } = this;
    const { region, first, last } = this.band;
    const { height, width, prior } = scorer.shapes[move]!;
    const from = this.rowBase(r - height) - width;
    const end = Math.min(last[r]!, last[r - height]! + width);
    const here = this.rowBase(r);
    for (let column = Math.max(first[r]!, first[r - height]! + width); column <= end; column++) {
      const own = width > 0 ? scorer.score(region.row + r - height, column - width, height, width) : 0;
      this.offer(here + column, this.bases[r]! + column, sums[from + column]! + prior + own, move);
    }
  }

  private trySourcePassage(r: number): void {
    const { sourcePassages, scorer } = this;
    const { region, first, last } = this.band;
    const above = this.rowBase(r - 1);
    const here = this.rowBase(r);
    for (let column = first[r]!; column <= last[r - 1]!; column++) {
      const node = this.bases[r]! + column;
      const begun = this.sums[above + column]! + scorer.passageStart;
      const continued = sourcePassages[column - region.column]! + scorer.passageStep;
      this.moves[node]! |= continued > begun ? SOURCE_CONTINUES : 0;
      sourcePassages[column - region.column] = Math.max(begun, continued);
      this.offer(here + column, node, Math.max(begun, continued), SOURCE_PASSAGE);
    }
  }

  private trySideways(r: number, move: number): void {
    const { passageStart, passageStep, shapes } = this.scorer;
    const here = this.rowBase(r);
    let passage = -Infinity;
    for (let column = this.band.first[r]! + 1; column <= this.band.last[r]!; column++) {
      const node = this.bases[r]! + column;
      const left = this.sums[here + column - 1]!;
      this.moves[node]! |= passage + passageStep > left + passageStart ? TARGET_CONTINUES : 0;
      passage = Math.max(left + passageStart, passage + passageStep);
      this.offer(here + column, node, left + shapes[move]!.prior, move);
      this.offer(here + column, node, passage, TARGET_PASSAGE);
    }
  }

  private offer(slot: number, node: number, sum: number, move: number): void {
    if (sum <= this.sums[slot]!) return;
    this.sums[slot] = sum;
    this.moves[node] = (this.moves[node]! & ~MOVE) | move;
  }

  /** Where column 0 of a row would be in `sums`. */
  private rowBase(r: number): number {
    const { column, width } = this.band.region;
    return (r % this.keptRows) * (width + 1) - column;
  }
}
