import type { Corpus } from './corpus.ts';
import { placesOf } from './numbering.ts';

/**
 * The pairs of stems that meet in some segment, numbered so that the model's tables are flat arrays.
 * A segment of m by n words has m·n cells, row by row from `cellStarts[segment]`; a cell holds its pair's number.
 * The pairs of source stem s have the numbers from `rowStarts[s]` up to `rowStarts[s + 1]`.
 */
export interface StemPairs {
  readonly cells: Int32Array;
  readonly cellStarts: Float64Array;
  readonly rowStarts: Int32Array;
  /** The target stem of each pair. */
  readonly targets: Int32Array;
}

export function numberStemPairs({ source, target, segments, segmentAt }: Corpus): StemPairs {
  const cellStarts = new Float64Array(segments.length + 1);
  for (const [index, { source: rows, target: columns }] of segments.entries()) {
    cellStarts[index + 1] = cellStarts[index]! + (rows.end - rows.start) * (columns.end - columns.start);
  }
  const cells = new Int32Array(cellStarts[segments.length]!);
  // There are at most as many pairs as cells, and the unused end is never touched, so it takes no memory.
  const targets = new Int32Array(cells.length);
  const rowStarts = new Int32Array(source.stemCount + 1);
  const positionsOf = placesOf(source.stemAt, source.stemCount);
  // Taking one source stem at a time lets an array over the target stems do the work of a hash table.
  const latestPair = new Int32Array(target.stemCount).fill(-1);
  let count = 0;
  for (let stem = 0; stem < source.stemCount; stem++) {
    const first = count;
    for (const position of positionsOf(stem)) {
      const index = segmentAt[position]!;
      if (index < 0) continue;
      const { source: rows, target: columns } = segments[index]!;
      let cell = cellStarts[index]! + (position - rows.start) * (columns.end - columns.start);
      for (let column = columns.start; column < columns.end; column++) {
        const other = target.stemAt[column]!;
        if (latestPair[other]! < first) targets[(latestPair[other] = count++)] = other;
        cells[cell++] = latestPair[other]!;
      }
    }
    rowStarts[stem + 1] = count;
  }
  return { cells, cellStarts, rowStarts, targets: targets.subarray(0, count) };
}
