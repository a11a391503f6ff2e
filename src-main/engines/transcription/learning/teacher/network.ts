import type { Group } from '../examples/corpus.ts';
import { readTemplates, type View } from './features.ts';

/** Clues that have weights of their own for each unit. */
const WIDE = readTemplates(`
  _ x_ _x xx_ x_x _xx xxx_ xx_x x_xx _xxx xxxx_ xx_xx _xxxx xxx_x x_xxx xxx_xx xx_xxx
  c_ _c c_c _cc cc_cc _ccc c_x x_c cx_ _xc c_xc x_cc c_xx xx_c _cx _cxc _xxc _cxx
`);
/** Clues that feed the hidden layer, which all units share. */
const DEEP = readTemplates('x_ x._ x.._ x..._ _x _.x _..x _...x _....x ccc_ _cccc xx_ _xx _.xx');

/** A multiple of four. */
const HIDDEN = 32;
const RUN = HIDDEN + 1;
const INPUT_SLOTS = 2 ** 15;
const MAX_WIDE_BITS = 19;
const INITIAL_WEIGHT = 0.1;
const WIDE_RATE = 0.05;
const INPUT_RATE = 0.3;
const OUTPUT_RATE = 0.2;
const DAMPING = 0.3;
const WIDE_DROPOUT = 0.3;
const DEEP_DROPOUT = 0.1;
/** A row whose squared error is below this is learned from only now and then, and then counts for more. */
const SETTLED = 1e-3;

/** One unit's part of the network. */
export interface Head {
  readonly group: Group;
  /** The number of labels, with the one that stands for the rare outputs. */
  readonly width: number;
  /** Logarithms. */
  readonly prior: Float64Array;
  readonly mask: number;
  /** A run of `width` weights for each hashed clue. */
  readonly wide: Float32Array;
  /** A run of HIDDEN weights for each label. */
  readonly output: Float32Array;
  /** The input runs that name the unit, its first letter and its last. */
  readonly names: readonly number[];
}

export function makeHead(group: Group, index: number, shares: Float64Array): Head {
  const width = shares.length;
  const slots = 2 ** Math.min(MAX_WIDE_BITS, Math.ceil(Math.log2(group.truth.length * WIDE.length + 1024)));
  const { letters } = group.unit;
  return {
    group,
    width,
    prior: shares.map(Math.log),
    mask: slots - 1,
    wide: new Float32Array(slots * (width + 1)),
    output: new Float32Array(width * RUN),
    names: [3 * index, 3 * letters[0]! + 1, 3 * letters.at(-1)! + 2].map(
      (slot) => (slot % INPUT_SLOTS) * RUN,
    ),
  };
}

/**
 * A logistic regression over hashed contexts, beside one hidden layer, trained by AdaGrad. Weights lie in
 * runs, and each run is followed by the sum of its squared gradients.
 */
export class Network {
  /** The probability of each label, after `predict`. */
  readonly scores = new Float64Array(256);
  private readonly view: View;
  private readonly random: () => number;
  private readonly input = new Float32Array(INPUT_SLOTS * RUN);
  private readonly hidden = new Float64Array(HIDDEN);
  private readonly blame = new Float64Array(HIDDEN);
  /** Where the runs used for the last row begin. */
  private readonly wideRuns = new Int32Array(WIDE.length);
  private readonly deepRuns = new Int32Array(DEEP.length + 3);
  private wideCount = 0;
  private deepCount = 0;

  constructor(view: View, random: () => number) {
    this.view = view;
    this.random = random;
    for (let at = 0; at < this.input.length; at++) {
      if (at % RUN < HIDDEN) this.input[at] = INITIAL_WEIGHT * (2 * random() - 1);
    }
  }

  predict(head: Head, row: number, training: boolean): void {
    this.gather(head, row, training);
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
      hidden[k] = rectify(a * scale);
      hidden[k + 1] = rectify(b * scale);
      hidden[k + 2] = rectify(c * scale);
      hidden[k + 3] = rectify(d * scale);
    }
    let total = 0;
    for (let label = 0; label < width; label++) {
      let shallow = 0;
      for (let index = 0; index < wideCount; index++) shallow += wide[wideRuns[index]! + label]!;
      let even = 0;
      let odd = 0;
      for (let k = 0, at = label * RUN; k < HIDDEN; k += 2) {
        even += hidden[k]! * output[at + k]!;
        odd += hidden[k + 1]! * output[at + k + 1]!;
      }
      const sum = prior[label]! + even + odd + (training ? shallow / (1 - WIDE_DROPOUT) : shallow);
      total += scores[label] = Math.exp(sum > 50 ? 50 : sum);
    }
    for (let label = 0; label < width; label++) scores[label]! /= total;
  }

  /** Learns from the row last predicted. It uses up `scores`. */
  correct({ width, wide, output }: Head, truth: number, weight: number): void {
    const { input, hidden, blame, scores } = this;
    scores[truth]! -= 1;
    let error = 0;
    for (let label = 0; label < width; label++) error += scores[label]! ** 2;
    const chance = Math.min(1, Math.sqrt(error / SETTLED));
    if (this.random() >= chance) return;
    error *= (weight / chance) ** 2;
    for (let label = 0; label < width; label++) scores[label]! *= weight / chance;

    for (let index = 0; index < this.wideCount; index++) {
      const run = this.wideRuns[index]!;
      const step = WIDE_RATE / Math.sqrt(DAMPING + (wide[run + width]! += error));
      for (let label = 0; label < width; label++) wide[run + label]! -= step * scores[label]!;
    }
    blame.fill(0);
    for (let label = 0; label < width; label++) {
      const gradient = scores[label]!;
      if (Math.abs(gradient) < 1e-3) continue;
      const run = label * RUN;
      const step = (gradient * OUTPUT_RATE) / Math.sqrt(1 + (output[run + HIDDEN]! += gradient ** 2));
      for (let k = 0; k < HIDDEN; k++) {
        blame[k]! += gradient * output[run + k]!;
        output[run + k]! -= step * hidden[k]!;
      }
    }
    let size = 0;
    for (let k = 0; k < HIDDEN; k++) size += (blame[k]! *= Number(hidden[k]! > 0)) ** 2;
    for (let index = 0; index < this.deepCount; index++) {
      const run = this.deepRuns[index]!;
      const step = INPUT_RATE / Math.sqrt(DAMPING + (input[run + HIDDEN]! += size));
      for (let k = 0; k < HIDDEN; k++) input[run + k]! -= step * blame[k]!;
    }
  }

  private gather({ group, width, mask, names }: Head, row: number, training: boolean): void {
    const { view, random, wideRuns, deepRuns } = this;
    view.show(group.windows, row);
    this.wideCount = this.deepCount = 0;
    for (let index = 0; index < WIDE.length; index++) {
      if (training && random() < WIDE_DROPOUT) continue;
      wideRuns[this.wideCount++] = (view.hash(WIDE[index]!, index) & mask) * (width + 1);
    }
    for (let index = 0; index < DEEP.length; index++) {
      if (training && random() < DEEP_DROPOUT) continue;
      deepRuns[this.deepCount++] = (view.hash(DEEP[index]!, index) & (INPUT_SLOTS - 1)) * RUN;
    }
    for (const run of names) deepRuns[this.deepCount++] = run;
  }
}

/** The greater of the value and zero, without a branch that the processor would guess wrong half the time. */
function rectify(value: number): number {
  return (value + Math.abs(value)) / 2;
}
