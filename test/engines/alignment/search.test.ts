import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Box } from '../../../src-main/engines/alignment/bead.ts';
import { bandAround, openBand } from '../../../src-main/engines/alignment/search/band.ts';
import { bestPath } from '../../../src-main/engines/alignment/search/viterbi.ts';
import { findLattice } from '../../../src-main/engines/alignment/search/forward-backward.ts';
import type { LatticeScorer } from '../../../src-main/engines/alignment/search/scorer.ts';

const anyProblem = fc
  .tuple(
    fc.record({
      row: fc.nat(3),
      column: fc.nat(3),
      height: fc.integer({ min: 1, max: 4 }),
      width: fc.integer({ min: 1, max: 3 }),
    }),
    fc.array(fc.integer({ min: -30, max: 10 }), { minLength: 31, maxLength: 31 }),
  )
  .map(([region, scores]): { region: Box; scorer: LatticeScorer } => ({
    region,
    scorer: {
      shapes: [
        { height: 1, width: 1, prior: -0.2 },
        { height: 2, width: 1, prior: -1 },
        { height: 1, width: 2, prior: -1.1 },
        { height: 1, width: 0, prior: -1.5 },
        { height: 0, width: 1, prior: -1.6 },
      ],
      passageStart: -2,
      passageStep: -0.3,
      score: (row, column, height, width) => scores[(row * 11 + column * 5 + height * 2 + width) % 31]! / 10,
      mayReach: () => true,
    },
  }));

/** Every path through a region, once for each way of reading its unmatched sentences as passages. */
function* allPaths(
  rest: Box,
  scorer: LatticeScorer,
  passage?: number,
): Generator<{ links: string[]; score: number }> {
  const { row, column } = rest;
  if (rest.height + rest.width === 0) yield { links: [], score: 0 };
  for (const { height, width, prior } of scorer.shapes) {
    if (height > rest.height || width > rest.width) continue;
    const ways: [number, number?][] = [
      [prior + (height * width > 0 ? scorer.score(row, column, height, width) : 0)],
    ];
    if (height * width === 0) ways.push([scorer.passageStart, width]);
    if (height * width === 0 && passage === width) ways.push([scorer.passageStep, width]);
    const next = {
      row: row + height,
      column: column + width,
      height: rest.height - height,
      width: rest.width - width,
    };
    for (const [own, state] of ways) {
      for (const { links, score } of allPaths(next, scorer, state)) {
        yield { links: [[row, column, height, width].join(), ...links], score: own + score };
      }
    }
  }
}

test('the best path is the best of all paths', async () => {
  await fc.assert(
    fc.property(anyProblem, ({ region, scorer }) => {
      const paths = [...allPaths(region, scorer)];
      const best = paths.reduce((most, path) => Math.max(most, path.score), -Infinity);
      const found = bestPath(bandAround(region, [region]), scorer, () => {});
      expect(found.score).toBeCloseTo(best);
      expect(paths.filter((path) => path.score > best - 1e-9).map((path) => path.links)).toContainEqual(
        found.path.map(({ row, column, height, width }) => [row, column, height, width].join()),
      );
    }),
    { numRuns: 30 },
  );
});

test('the chance of a link is its share of all paths', async () => {
  await fc.assert(
    fc.property(anyProblem, ({ region, scorer }) => {
      const weights = new Map<string, number>();
      let total = 0;
      for (const { links, score } of allPaths(region, scorer)) {
        total += Math.exp(score);
        for (const key of links) weights.set(key, (weights.get(key) ?? 0) + Math.exp(score));
      }
      const lattice = findLattice(openBand(bandAround(region, [region])), scorer, () => {});
      const chances = new Map(
        lattice.map((bead) => [[bead.row, bead.column, bead.height, bead.width].join(), bead.chance]),
      );
      for (const [key, weight] of weights) expect(chances.get(key) ?? 0).toBeCloseTo(weight / total, 2);
    }),
    { numRuns: 30 },
  );
});
