import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { HmmAligner } from '../../../src-main/engines/extraction/linking/hmm.ts';

function link(rows: readonly (readonly number[])[]): number[][] {
  const columns = rows[0]!.length;
  const table = Float64Array.from(rows.flat());
  new HmmAligner(200).link({ table, unlinked: new Float64Array(rows.length), rows: rows.length, columns });
  return rows.map((_, row) => [...table.subarray(row * columns, (row + 1) * columns)]);
}

test('a word that fits two places equally takes the one after its neighbour’s', () => {
  const [, second] = link([
    [0, 0, 1, 0],
    [1, 0, 0, 1],
  ]);
  expect(second![3]).toBeGreaterThan(0.8);
});

test('where every word must have a link, its chances add up to 1, however long the sentence', async () => {
  const row = fc.array(fc.double({ min: 1e-9, max: 1, noNaN: true }), { minLength: 7, maxLength: 7 });
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 150, size: 'max' }), (rows) => {
      for (const chances of link(rows)) expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1);
    }),
    { numRuns: 30 },
  );
});
