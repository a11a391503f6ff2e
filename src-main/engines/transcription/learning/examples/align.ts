/**
 * One-to-many alignment by expectation maximisation (EM), as in grapheme-to-phoneme conversion. Each letter of a
 * name writes a piece of the target, perhaps empty. The forward–backward algorithm counts the pieces, and the
 * Viterbi algorithm picks the final alignment. A sample is scored by the counts of the others (leave-one-out), so
 * that a wrong pair cannot support itself.
 */
import type { OnProgress } from '../../../progress.ts';
import { Tally } from '../tally.ts';
import { PieceTable, type Grid } from './pieces.ts';
import type { Sample } from './samples.ts';

const ROUNDS = 8;
/** Until the counts have taken shape, every pair is taken as valid. */
const WARM_UP_ROUNDS = 3;
/** More samples than this teach nothing new about the common letters. */
const MAX_COUNTED = 8000;
/** Beyond those, a sample is still counted if it has a letter seen fewer times than this. */
const RARE_LETTER = 40;
/** The log odds that a pair is valid, before it is looked at. */
const PRIOR_LOG_ODDS = 2;
/**
 * Unrelated names of one language still share endings and common letters. So in a list with many wrong pairs,
 * a pair must show a share of the median pair's evidence, character for character. In a clean list that would
 * only turn away unusual names.
 */
const MANY_WRONG = 0.05;
const LEAST_EVIDENCE = 0.3;
/** Of two alignments that are equally likely, the one that writes earlier wins, whatever the rounding. */
const TIE_MARGIN = 1 + 1e-9;

/**
 * Returns, for each sample, how many characters of the target each letter writes; or nothing, if chance explains the
 * target better than the name does.
 */
export function align(samples: readonly Sample[], onProgress: OnProgress): (Uint8Array | undefined)[] {
  const table = new PieceTable(samples);
  const counted = new Map(
    chooseCounted(samples).map((sample) => {
      const grid = table.grid(sample, true);
      return [sample, { grid, expectedCounts: new Float32Array(grid.pieces.length), evidence: 0 }];
    }),
  );
  let edges = new Float64Array(0);
  let needed = 0;
  const oddsOf = (grid: Grid, evidence: number): number =>
    evidence - needed * grid.characters + PRIOR_LOG_ODDS;

  function weigh(grid: Grid): Float64Array {
    if (edges.length < grid.pieces.length) edges = new Float64Array(grid.pieces.length);
    table.weigh(grid, edges);
    return edges;
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const state of counted.values()) {
      const { grid, expectedCounts } = state;
      table.add(grid, expectedCounts, -1);
      weigh(grid);
      // The first round goes by the prior alone, so that the order of the list does not decide the outcome.
      if (round === 0) grid.letters.forEach((_, i) => edges.set(grid.priors, i * grid.priors.length));
      const forwardSums = forward(grid, edges, table.span);
      state.evidence = evidenceOf(grid, forwardSums);
      const validity = round < WARM_UP_ROUNDS ? 1 : 1 / (1 + Math.exp(-oddsOf(grid, state.evidence)));
      backward(grid, edges, table.span, forwardSums, validity, expectedCounts);
      table.add(grid, expectedCounts, 1);
    }
    if (round >= WARM_UP_ROUNDS) needed = neededEvidence([...counted.values()]);
    onProgress(round / ROUNDS / 2);
  }

  return samples.map((sample, index) => {
    if (index % 4096 === 0) onProgress(0.5 + index / samples.length / 2);
    const state = counted.get(sample);
    const grid = state?.grid ?? table.grid(sample, false);
    weigh(grid);
    const evidence = state?.evidence ?? evidenceOf(grid, forward(grid, edges, table.span));
    return oddsOf(grid, evidence) > 0 ? viterbi(grid, edges, table.span) : undefined;
  });
}

function neededEvidence(judged: readonly { grid: Grid; evidence: number }[]): number {
  if (judged.filter(({ evidence }) => evidence + PRIOR_LOG_ODDS <= 0).length < MANY_WRONG * judged.length)
    return 0;
  const rates = Float64Array.from(judged, ({ grid, evidence }) => evidence / grid.characters).sort();
  return LEAST_EVIDENCE * Math.max(0, rates[rates.length >> 1]!);
}

function chooseCounted(samples: readonly Sample[]): Sample[] {
  const stride = Math.ceil(samples.length / MAX_COUNTED);
  const seen = new Tally<string>();
  return samples.filter(({ words }, index) => {
    const letters = words.flat();
    if (index % stride !== 0 && letters.every((letter) => seen.count(letter) >= RARE_LETTER)) return false;
    for (const letter of letters) seen.add(letter);
    return true;
  });
}

/** In nats: how much better the name explains the target than chance does. */
function evidenceOf(grid: Grid, forwardSums: readonly number[]): number {
  return Math.log(forwardSums.at(-1)!) - grid.chance;
}

/** Forward pass: the probability that the first i letters write the first j characters, by i · (characters + 1) + j. */
function forward({ letters, characters }: Grid, edges: Float64Array, span: number): number[] {
  const width = characters + 1;
  const sums = Array<number>((letters.length + 1) * width).fill(0);
  sums[0] = 1;
  for (let node = 0; node < letters.length * width; node++) {
    const sum = sums[node]!;
    const most = sum === 0 ? 0 : Math.min(span, width - (node % width));
    for (let k = 0; k < most; k++) sums[node + width + k]! += sum * edges[node * span + k]!;
  }
  return sums;
}

/** Backward pass: writes the expected count of each edge, times `weight`. */
function backward(
  { letters, characters }: Grid,
  edges: Float64Array,
  span: number,
  forwardSums: readonly number[],
  weight: number,
  expectedCounts: Float32Array,
): void {
  const width = characters + 1;
  const backwardSums = Array<number>(forwardSums.length).fill(0);
  backwardSums[backwardSums.length - 1] = forwardSums.at(-1)! > 1e-300 ? weight / forwardSums.at(-1)! : 0;
  for (let node = letters.length * width - 1; node >= 0; node--) {
    for (let k = Math.min(span, width - (node % width)) - 1; k >= 0; k--) {
      const rest = edges[node * span + k]! * backwardSums[node + width + k]!;
      const count = forwardSums[node]! * rest;
      backwardSums[node]! += rest;
      expectedCounts[node * span + k] = count > 1e-6 ? count : 0;
    }
  }
}

function viterbi({ letters, characters }: Grid, edges: Float64Array, span: number): Uint8Array {
  const width = characters + 1;
  const best = Array<number>((letters.length + 1) * width).fill(0);
  const taken = best.slice();
  best[best.length - 1] = 1;
  for (let node = letters.length * width - 1; node >= 0; node--) {
    for (let k = Math.min(span, width - (node % width)) - 1; k >= 0; k--) {
      const score = edges[node * span + k]! * best[node + width + k]!;
      if (score <= best[node]! * TIE_MARGIN) continue;
      best[node] = score;
      taken[node] = k;
    }
  }
  const lengths = new Uint8Array(letters.length);
  for (let i = 0, j = 0; i < letters.length; j += lengths[i++]!) lengths[i] = taken[i * width + j]!;
  return lengths;
}
