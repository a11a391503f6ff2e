/**
 * Soft word classes by non-negative matrix factorisation of the table of pairs, fitted by expectation-maximisation
 * (an aggregate bigram model). A few classes are enough to learn that a classifier precedes nouns, but too few to
 * remember single words.
 */
import { mix, type PairNumbering } from '../collections/pair-numbering.ts';

const MOST_CLASSES = 16;
/** With fewer pairs to a class, the classes learn the words themselves. */
const PAIRS_PER_CLASS = 25_000;
const PASSES = 20;
/** Keeps weights from dying away into numbers so small that arithmetic on them is slow. */
const FLOOR = 1e-9;

/** A row of classes for each syllable: its weight in each as a pair's first, and its share of each as the second. */
interface Factors {
  readonly leading: Float32Array;
  readonly trailing: Float32Array;
}

/** How much of each pair's weight the classes alone predict. */
export function expectedWeights(
  pairs: PairNumbering,
  weights: Float64Array,
  syllables: number,
): Float64Array {
  const classes = Math.max(1, Math.min(MOST_CLASSES, Math.round(pairs.size / PAIRS_PER_CLASS)));
  const uneven = (seed: number): Float32Array =>
    new Float32Array(syllables * classes).map((_, cell) => 0.1 + (mix(seed, cell) >>> 0) / 2 ** 32);
  let [leading, trailing] = [uneven(0x1234567), uneven(0x7654321)];
  const expected = new Float64Array(pairs.size);

  for (let pass = 0; pass < PASSES; pass++) {
    const nextLeading = new Float32Array(leading.length).fill(FLOOR);
    const nextTrailing = nextLeading.slice();
    apportion(
      pairs,
      weights,
      classes,
      { leading, trailing },
      { leading: nextLeading, trailing: nextTrailing },
      expected,
    );
    const totals = new Float64Array(classes);
    for (let cell = 0; cell < nextTrailing.length; cell++) totals[cell % classes]! += nextTrailing[cell]!;
    for (let cell = 0; cell < nextTrailing.length; cell++) nextTrailing[cell]! /= totals[cell % classes]!;
    [leading, trailing] = [nextLeading, nextTrailing];
  }
  return expected;
}

/** Divides each pair's weight among the classes by how well each explains it. */
function apportion(
  { firsts, seconds, size }: PairNumbering,
  weights: Float64Array,
  classes: number,
  { leading, trailing }: Factors,
  next: Factors,
  expected: Float64Array,
): void {
  const parts = new Float64Array(classes);
  for (let pair = 0; pair < size; pair++) {
    const first = firsts[pair]! * classes;
    const second = seconds[pair]! * classes;
    let sum = 0;
    for (let k = 0; k < classes; k++) sum += parts[k] = leading[first + k]! * trailing[second + k]!;
    expected[pair] = sum;
    const scale = weights[pair]! / sum;
    for (let k = 0; k < classes; k++) {
      next.leading[first + k]! += scale * parts[k]!;
      next.trailing[second + k]! += scale * parts[k]!;
    }
  }
}
