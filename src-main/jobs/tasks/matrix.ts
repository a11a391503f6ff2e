import {
  createMatrix,
  type Explanation,
  type Link,
  type Matrix,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';

/** A thread serves the matrix of one text pair. */
let matrix: Matrix | Error = new Error('No matrix is loaded');

function loaded(): Matrix {
  if (matrix instanceof Error) throw matrix;
  return matrix;
}

function loadMatrix(
  input: Record<Side, Text> & { links: readonly Link[]; dictionary: readonly TermPair[] },
): void {
  try {
    matrix = createMatrix(input.source, input.target, input);
  } catch (error) {
    matrix = error as Error;
  }
}

/** Each tile as base64, a byte for each cell: its coefficient in hundredths. */
function matrixTiles(requests: readonly Parameters<Matrix['tile']>[0][]): string[] {
  return requests.map((request) =>
    Buffer.from(Uint8Array.from(loaded().tile(request), (value) => Math.round(value * 100))).toString(
      'base64',
    ),
  );
}

function explainLinks(links: readonly Link[]): Explanation[] {
  return links.map((link) => loaded().explain(link));
}

export const tasks = { loadMatrix, matrixTiles, explainLinks };
