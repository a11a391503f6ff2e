/**
 * A wide-and-deep neural network that predicts a unit's output from its context. The wide part is a logistic
 * regression over hashed features; the deep part is one hidden ReLU layer. Their sum goes through a softmax. It is
 * trained by AdaGrad with dropout, one row at a time.
 */
import type { Group } from '../examples/corpus.ts';
import { readTemplates, type FeatureHasher } from './features.ts';

/** Features that have weights of their own for each unit. */
const WIDE = readTemplates(`
  _ x_ _x xx_ x_x _xx xxx_ xx_x x_xx _xxx xxxx_ xx_xx _xxxx xxx_x x_xxx xxx_xx xx_xxx
  c_ _c c_c _cc cc_cc _ccc c_x x_c cx_ _xc c_xc x_cc c_xx xx_c _cx _cxc _xxc _cxx
`);
/** Features that feed the hidden layer, which all units share. */
const DEEP = readTemplates('x_ x._ x.._ x..._ _x _.x _..x _...x _....x ccc_ _cccc xx_ _xx _.xx');

/** The size of the hidden layer: a multiple of four. */
const HIDDEN = 32;
const STRIDE = HIDDEN + 1;
const INPUT_SLOTS = 2 ** 15;
const MAX_WIDE_BITS = 19;
const INITIAL_WEIGHT = 0.1;
/** AdaGrad's learning rates for the three sets of weights, and the sum of squared gradients that it starts from. */
const WIDE_RATE = 0.05;
const INPUT_RATE = 0.3;
const OUTPUT_RATE = 0.2;
const DAMPING = 0.3;
const WIDE_DROPOUT = 0.3;
const DEEP_DROPOUT = 0.1;
/** A row whose squared error is below this is learned from only now and then, and then counts for more. */
const SMALL_ERROR = 1e-3;

/** One unit's part of the network. */
export interface Head {
  readonly group: Group;
  /** The number of labels, with the one that stands for the rare outputs. */
  readonly width: number;
  /** The logarithm of each label's share. */
  readonly prior: Float64Array;
  readonly mask: number;
  /** A run of `width` weights for each hashed feature. */
  readonly wide: Float32Array;
  /** A run of HIDDEN weights for each label. */
  readonly output: Float32Array;
  /** The input runs that name the unit, its first letter and its last. */
  readonly unitRuns: readonly number[];
}

export function makeHead(group: Group, index: number, shares: Float64Array): Head {
  const width = shares.length;
  const slots =
    2 ** Math.min(MAX_WIDE_BITS, Math.ceil(Math.log2(group.observed.length * WIDE.length + 1024)));
  const { letters } = group.unit;
  return {
    group,
    width,
    prior: shares.map(Math.log),
    mask: slots - 1,
    wide: new Float32Array(slots * (width + 1)),
    output: new Float32Array(width * STRIDE),
    unitRuns: [3 * index, 3 * letters[0]! + 1, 3 * letters.at(-1)! + 2].map(
      (slot) => (slot % INPUT_SLOTS) * STRIDE,
    ),
  };
}

/** Weights lie in runs, and each run is followed by the sum of its squared gradients. */
export class Network {
  /** The probability of each label, after `forward`. */
  readonly scores = new Float64Array(256);
  private readonly hasher: FeatureHasher;
  private readonly random: () => number;
  private readonly input = new Float32Array(INPUT_SLOTS * STRIDE);
  private readonly hidden = new Float64Array(HIDDEN);
  private readonly hiddenGradient = new Float64Array(HIDDEN);
  /** Where the runs used for the last row begin. */
  private readonly wideRuns = new Int32Array(WIDE.length);
  private readonly deepRuns = new Int32Array(DEEP.length + 3);
  private wideCount = 0;
  private deepCount = 0;

  constructor(hasher: FeatureHasher, random: () => number) {
    this.hasher = hasher;
    this.random = random;
    for (let at = 0; at < this.input.length; at++) {
      if (at % STRIDE < HIDDEN) this.input[at] = INITIAL_WEIGHT * (2 * random() - 1);
    }
  }

  /** Forward pass: fills `scores`. */
  forward(head: Head, row: number, training: boolean): void {
    this.findFeatures(head, row, training);
    const { input, hidden, scores, wideRuns, deepRuns, wideCount, deepCount } = this;
    const { width, prior, wide, output } = head;
    const scale = training ? 1 / (1 - DEEP_DROPOUT) : 1;
    // Four sums at a time keep the processor busy while it waits for memory.
    for (let k = 0; k < HIDDEN; k += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let index = 0; index < deepCount; index++) {
        const at = deepRuns[index]! + k;
        a += input[at]!;
        b += input[at + 1]!;
        c += input[at + 2]!;
        d += input[at + 3]!;
      }
      hidden[k] = relu(a * scale);
      hidden[k + 1] = relu(b * scale);
      hidden[k + 2] = relu(c * scale);
      hidden[k + 3] = relu(d * scale);
    }
    let total = 0;
    for (let label = 0; label < width; label++) {
      let shallow = 0;
      for (let index = 0; index < wideCount; index++) shallow += wide[wideRuns[index]! + label]!;
      let even = 0;
      let odd = 0;
      for (let k = 0, at = label * STRIDE; k < HIDDEN; k += 2) {
        even += hidden[k]! * output[at + k]!;
        odd += hidden[k + 1]! * output[at + k + 1]!;
      }
      const sum = prior[label]! + even + odd + (training ? shallow / (1 - WIDE_DROPOUT) : shallow);
      total += scores[label] = Math.exp(sum > 50 ? 50 : sum);
    }
    for (let label = 0; label < width; label++) scores[label]! /= total;
  }

  /** Backward pass for the row of the last `forward`: updates the weights, and overwrites `scores`. */
  backward({ width, wide, output }: Head, observed: number, weight: number): void {
    const { input, hidden, hiddenGradient, scores } = this;
    scores[observed]! -= 1;
    let error = 0;
    for (let label = 0; label < width; label++) error += scores[label]! ** 2;
    const chance = Math.min(1, Math.sqrt(error / SMALL_ERROR));
    if (this.random() >= chance) return;
    error *= (weight / chance) ** 2;
    for (let label = 0; label < width; label++) scores[label]! *= weight / chance;

    for (let index = 0; index < this.wideCount; index++) {
      const run = this.wideRuns[index]!;
      const step = WIDE_RATE / Math.sqrt(DAMPING + (wide[run + width]! += error));
      for (let label = 0; label < width; label++) wide[run + label]! -= step * scores[label]!;
    }
    hiddenGradient.fill(0);
    for (let label = 0; label < width; label++) {
      const gradient = scores[label]!;
      if (Math.abs(gradient) < 1e-3) continue;
      const run = label * STRIDE;
      const step = (gradient * OUTPUT_RATE) / Math.sqrt(1 + (output[run + HIDDEN]! += gradient ** 2));
      for (let k = 0; k < HIDDEN; k++) {
        hiddenGradient[k]! += gradient * output[run + k]!;
        output[run + k]! -= step * hidden[k]!;
      }
    }
    let size = 0;
    for (let k = 0; k < HIDDEN; k++) size += (hiddenGradient[k]! *= Number(hidden[k]! > 0)) ** 2;
    for (let index = 0; index < this.deepCount; index++) {
      const run = this.deepRuns[index]!;
      const step = INPUT_RATE / Math.sqrt(DAMPING + (input[run + HIDDEN]! += size));
      for (let k = 0; k < HIDDEN; k++) input[run + k]! -= step * hiddenGradient[k]!;
    }
  }

  private findFeatures({ group, width, mask, unitRuns }: Head, row: number, training: boolean): void {
    const { hasher, random, wideRuns, deepRuns } = this;
    hasher.load(group.windows, row);
    this.wideCount = this.deepCount = 0;
    for (let index = 0; index < WIDE.length; index++) {
      if (training && random() < WIDE_DROPOUT) continue;
      wideRuns[this.wideCount++] = (hasher.hash(WIDE[index]!, index) & mask) * (width + 1);
    }
    for (let index = 0; index < DEEP.length; index++) {
      if (training && random() < DEEP_DROPOUT) continue;
      deepRuns[this.deepCount++] = (hasher.hash(DEEP[index]!, index) & (INPUT_SLOTS - 1)) * STRIDE;
    }
    for (const run of unitRuns) deepRuns[this.deepCount++] = run;
  }
}

/** The greater of the value and zero, without a branch that the processor would guess wrong half the time. */
function relu(value: number): number {
  return (value + Math.abs(value)) / 2;
}
