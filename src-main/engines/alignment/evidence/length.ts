/**
 * The Gale-Church length model: a translation's length in characters is about proportional to its source's. Here the
 * ratio and the spread are estimated from the texts, the difference follows Student's t in place of a normal
 * distribution, and the score is a likelihood ratio against unrelated sentences.
 */
import { type Bead, isTwoSided } from '../bead.ts';
import { LONGEST_SIDE } from './shapes.ts';
import type { Bitext, Encoded } from './terms.ts';

/** How the length of a translation follows the length of its source. */
export interface LengthFit {
  /** Target characters for each source character. */
  readonly ratio: number;
  /** The usual difference between the roots of the two lengths, after both are brought to one scale. */
  readonly spread: number;
}

/** Differences in length grow with length; between lengths raised to this power they stay about the same. */
const ROOT = 0.4;
/** The spread of an ordinary translation, and the number of links of the texts at hand that it counts as. */
const USUAL_SPREAD = 0.35;
const USUAL_WEIGHT = 10;
/** Student's t, since translators add and drop more often than a normal curve allows. */
const DEGREES_OF_FREEDOM = 5;
/** Added to every sentence, so that empty lines and one-word replies have a sane ratio. */
const PADDING = 2;
/** The density is tabulated in so many steps a spread, up to so many spreads. */
const TABLE_STEPS = 32;
const FARTHEST_DEVIATION = 40;
/** Real lengths have heavier tails than the gamma curve, so an extreme one is only so surprising. */
const LEAST_LOG_DENSITY = -8;

export function usualFit(ratio: number): LengthFit {
  return { ratio, spread: USUAL_SPREAD };
}

export function lengthOf(text: Encoded, start: number, count: number): number {
  return text.offsets[start + count]! - text.offsets[start]! + PADDING * count;
}

/** One step of expectation-maximisation, in which a link counts less the further it lies from `previous`. */
export function learnLengths(
  { source, target }: Bitext,
  beads: readonly Bead[],
  previous: LengthFit,
): LengthFit {
  const [sourceScale, targetScale] = scales(previous.ratio);
  // One pseudo-link at the previous ratio keeps the new one defined when there are no others.
  let sourceSum = lengthOf(source, 0, source.sentenceCount) / source.sentenceCount;
  let targetSum = sourceSum * previous.ratio;
  let squares = USUAL_WEIGHT * USUAL_SPREAD ** 2;
  let count = USUAL_WEIGHT;
  for (const bead of beads) {
    if (!isTwoSided(bead)) continue;
    const one = lengthOf(source, bead.row, bead.height);
    const other = lengthOf(target, bead.column, bead.width);
    const square = ((one * sourceScale) ** ROOT - (other * targetScale) ** ROOT) ** 2;
    const weight =
      (bead.chance * (DEGREES_OF_FREEDOM + 1)) / (DEGREES_OF_FREEDOM + square / previous.spread ** 2);
    sourceSum += weight * one;
    targetSum += weight * other;
    squares += weight * square;
    count += bead.chance;
  }
  return { ratio: targetSum / sourceSum, spread: Math.sqrt(squares / count) };
}

/** Both texts are measured in the characters of the wordier one, so that a spread means the same for Chinese. */
function scales(ratio: number): [number, number] {
  return ratio > 1 ? [ratio, 1] : [1, 1 / ratio];
}

/** The log odds that a link's two lengths come from a translation and not from unrelated sentences. */
export class LengthScorer {
  private readonly source: Float32Array;
  private readonly target: Float32Array;
  private readonly density: Float32Array;
  private readonly toStep: number;

  constructor({ source, target }: Bitext, { ratio, spread }: LengthFit) {
    const [sourceScale, targetScale] = scales(ratio);
    this.source = tabulateRuns(source, sourceScale);
    this.target = tabulateRuns(target, targetScale);
    this.toStep = TABLE_STEPS / spread;
    const nu = DEGREES_OF_FREEDOM;
    const peak = logGamma((nu + 1) / 2) - logGamma(nu / 2) - Math.log(Math.sqrt(nu * Math.PI) * spread);
    this.density = Float32Array.from(
      { length: TABLE_STEPS * FARTHEST_DEVIATION + 1 },
      (_, step) => peak - ((nu + 1) / 2) * Math.log1p(((step + 0.5) / TABLE_STEPS) ** 2 / nu),
    );
  }

  score(row: number, column: number, height: number, width: number): number {
    const { source, target } = this;
    const one = 2 * (row * LONGEST_SIDE + height - 1);
    const other = 2 * (column * LONGEST_SIDE + width - 1);
    const step = Math.min(
      Math.abs(source[one]! - target[other]!) * this.toStep,
      TABLE_STEPS * FARTHEST_DEVIATION,
    );
    return this.density[step | 0]! - source[one + 1]! - target[other + 1]!;
  }
}

/**
 * Two numbers for each run of 1 to `LONGEST_SIDE` sentences: the root of its length, and half the log density
 * of that root among unrelated runs, whose lengths follow a gamma distribution fitted to the text.
 */
function tabulateRuns(text: Encoded, scale: number): Float32Array {
  const count = text.sentenceCount;
  const mean = (scale * lengthOf(text, 0, count)) / count;
  // A few pseudo-sentences of ordinary variety keep a short or uniform text from looking predictable.
  let squares = (USUAL_WEIGHT * mean ** 2) / 2;
  for (let k = 0; k < count; k++) squares += (scale * lengthOf(text, k, 1) - mean) ** 2;
  const unit = squares / (count + USUAL_WEIGHT) / mean;

  const constants = Float64Array.from({ length: LONGEST_SIDE + 1 }, (_, size) => {
    const shape = (size * mean) / unit;
    return logGamma(shape) + shape * Math.log(unit) + Math.log(ROOT);
  });
  const runs = new Float32Array(2 * count * LONGEST_SIDE);
  text.offsets.forEach((_, start) => {
    for (let size = 1; size <= LONGEST_SIDE && start + size <= count; size++) {
      const length = scale * lengthOf(text, start, size);
      const log = Math.log(length);
      const density = ((size * mean) / unit - ROOT) * log - length / unit - constants[size]!;
      const at = 2 * (start * LONGEST_SIDE + size - 1);
      runs[at] = Math.exp(ROOT * log);
      runs[at + 1] = Math.max(LEAST_LOG_DENSITY, density) / 2;
    }
  });
  return runs;
}

/** Stirling's series, after stepping up to where it is exact enough. */
function logGamma(x: number): number {
  if (x < 7) return logGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x);
}
