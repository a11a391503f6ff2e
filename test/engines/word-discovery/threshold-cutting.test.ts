import { expect, test } from 'vitest';
import { linkValues } from '../../../src-main/engines/word-discovery/link-functions.ts';
import { PairNumbering } from '../../../src-main/engines/collections/pair-numbering.ts';
import { isWeak } from '../../../src-main/engines/word-discovery/threshold-cutting.ts';
import { VIETNAMESE } from '../../support/vietnamese.ts';
import { discovered } from './support.ts';

const byThresholds = (text, options = {}) => discovered(text, { method: 'published', ...options }, 'vi');
const keysOf = ({ words }) => words.map(({ key }) => key).sort();

test.each([
  ['both neighbours together are much stronger', [6, 4, 6], true],
  ['both neighbours together are stronger by just θ₁', [5.5, 4, 5.5], false],
  ['the left neighbour is much stronger', [7.5, 4, NaN], true],
  ['the right neighbour is much stronger', [NaN, 4, 7.5], true],
  ['one neighbour is a little stronger and the other is missing', [NaN, 4, 6], false],
  ['it is below θ₂', [NaN, 0.9, NaN], true],
  ['it is alone and at θ₂', [NaN, 1, NaN], false],
])('a link is tested where %s', (_, [ab, bc, cd], isCut) => {
  expect(isWeak(ab, bc, cd, 3, 1)).toBe(isCut);
});

test('form 1 is mutual information, and form 2 scales it by log frequency over the mean entropy', () => {
  const pairs = new PairNumbering();
  for (const [first, second] of [
    [0, 1],
    [0, 2],
    [3, 1],
  ])
    pairs.add(first, second);
  const [pairCounts, syllableCounts] = [Float64Array.of(8, 8, 8), Float64Array.of(16, 16, 8, 88)];
  // 8·128 / (16·16) is 2², and each syllable has two equally likely neighbours: one bit.
  expect(linkValues('information', pairs, pairCounts, syllableCounts)[0]).toBe(2);
  expect(linkValues('entropy', pairs, pairCounts, syllableCounts).slice(0, 2)).toEqual(
    Float64Array.of(2 * 3, (3 * 3) / 0.5),
  );
});

test('θ₁ goes down by steps to its end, and each step runs until nothing is cut', () => {
  const { rounds, words } = byThresholds(VIETNAMESE, {
    startThreshold: 3,
    endThreshold: 2,
    thresholdStep: 0.4,
    minCount: 1,
  });
  const lastOfEach = new Map(rounds.map(({ threshold, changed }) => [threshold, changed]));
  expect([...lastOfEach]).toEqual([3, 2.6, 2.2, 2].map((threshold) => [threshold, 0]));
  expect(rounds.at(-1).words).toBe(words.length);
  expect(new Set(byThresholds(VIETNAMESE).rounds.map(({ threshold }) => threshold)).size).toBe(16);
});

test('a high θ₂ cuts every link', () => {
  expect(keysOf(byThresholds(VIETNAMESE))).toContain('học sinh');
  expect(keysOf(byThresholds(VIETNAMESE, { minLink: 30 })).filter((key) => key.includes(' '))).toEqual([]);
});

test('phrases are cut at punctuation, numbers and names, and dropped for an impossible syllable', () => {
  const text = 'Mưa to, gió lớn 12 ngày liền Huế vẫn đẹp. Xem film hay; trời tạnh';
  const uncut = { startThreshold: 100, endThreshold: 100, minLink: -100, minCount: 1 };
  expect(keysOf(byThresholds(text, uncut))).toEqual([
    'gió lớn',
    'mưa to',
    'ngày liền',
    'trời tạnh',
    'vẫn đẹp',
  ]);
});
