import type { LetterClass } from './classes.ts';
import { REACH, WINDOW, type Group } from './corpus.ts';
import { makeRandom, scramble, shuffle } from './random.ts';

/** What the model looks at around `_`: `x` is a letter, `c` only its class, and `.` is skipped. */
const TEMPLATES = `
  _ x_ _x xx_ x_x _xx xxx_ xx_x x_xx _xxx xxxx_ xx_xx _xxxx xxx_x x_xxx xxx_xx xx_xxx
  x._ _.x x.._ _..x _...x _.xx xx._ _..xx
  c_ _c c_c cc_ _cc cc_c c_cc _ccc ccc_ cc_cc _cccc ccc_ccc _ccccc ccccc_
  c_x x_c cx_ _xc c_xc cx_c x_cc cc_x c_xx xx_c _cx xc_ _cxc _xcc _xxc cxx_ _cxx _ccx
`
  .trim()
  .split(/\s+/)
  .map(readTemplate);

const RATE = 0.12;
const DAMPING = 0.3;
const DROPOUT = 0.3;
const MIN_EPOCHS = 2;
const MAX_EPOCHS = 12;
const STEPS = 20_000;
const PRIOR_FLOOR = 0.1;
/** How far a real row's beliefs are moved from the model's towards what was really written. */
const TRUTH_SHARE = 0.15;

/** Indexes into a row's window, which is followed by the same window as classes. */
function readTemplate(template: string): number[] {
  const place = template.indexOf('_');
  return Array.from(template).flatMap((sign, at) => {
    const column = at < place ? place - at - 1 : REACH + at - place - 1;
    return sign === 'x' ? [column] : sign === 'c' ? [WINDOW + column] : [];
  });
}

/**
 * Fills a group's beliefs from a logistic regression over its contexts. The model weighs many weak clues at
 * once, which rules cannot; rules fitted to its beliefs are steadier than rules fitted to the bare examples.
 */
export function teach(group: Group, classes: readonly LetterClass[], wordWeights: Float32Array): void {
  const { truth, beliefs, windows } = group;
  const width = group.labels.length + 1;
  // Features are hashed to slots of `width` weights, each slot followed by its sum of squared errors.
  const stride = width + 1;
  const mask = 2 ** Math.min(20, Math.ceil(Math.log2(truth.length * TEMPLATES.length * 2 + 4096))) - 1;
  const weights = new Float32Array((mask + 1) * stride);
  const slots = new Int32Array(TEMPLATES.length);
  const view = new Int32Array(2 * WINDOW);
  const scores = new Float64Array(width);
  const prior = new Float64Array(width).fill(PRIOR_FLOOR);
  for (const label of truth) prior[label]!++;
  prior.forEach((count, label) => (prior[label] = Math.log(count)));
  const [few, many] = classes.map(({ members }) => members);
  const random = makeRandom();

  /** Leaves the probabilities in `scores` and the features used in `slots`, and returns how many there are. */
  function predict(row: number, dropout: number): number {
    for (let column = 0; column < WINDOW; column++) {
      const letter = (view[column] = windows[row * WINDOW + column]!);
      view[WINDOW + column] = few?.[letter] ? -1 : many?.[letter] ? -2 : letter;
    }
    scores.fill(0);
    let used = 0;
    for (let index = 0; index < TEMPLATES.length; index++) {
      if (dropout > 0 && random() < dropout) continue;
      const columns = TEMPLATES[index]!;
      let hash = Math.imul(index + 1, 0x85ebca6b);
      for (let at = 0; at < columns.length; at++) hash = Math.imul(hash + view[columns[at]!]!, 0x9e3779b1);
      slots[used++] = (scramble(hash) & mask) * stride;
    }
    for (let index = 0; index < used; index++) {
      const slot = slots[index]!;
      for (let label = 0; label < width; label++) scores[label]! += weights[slot + label]!;
    }
    let sum = 0;
    for (let label = 0; label < width; label++) {
      sum += scores[label] = Math.exp(Math.min(50, prior[label]! + scores[label]! / (1 - dropout)));
    }
    for (let label = 0; label < width; label++) scores[label]! /= sum;
    return used;
  }

  const order = Int32Array.from(truth.keys());
  const epochs = Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.round(STEPS / truth.length)));
  const unit = order.reduce((sum, row) => sum + wordWeights[group.words[row]!]!, 0) / order.length;
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(order, random);
    for (const row of order) {
      const used = predict(row, DROPOUT);
      const weight = wordWeights[group.words[row]!]! / unit;
      scores[truth[row]!]! -= 1;
      let error = 0;
      for (let label = 0; label < width; label++) error += (scores[label]! *= weight) ** 2;
      if (error < 1e-5) continue;
      for (let index = 0; index < used; index++) {
        const slot = slots[index]!;
        const step = RATE / Math.sqrt(DAMPING + (weights[slot + width]! += error));
        for (let label = 0; label < width; label++) weights[slot + label]! -= step * scores[label]!;
      }
    }
  }

  for (let row = 0; row < group.rows; row++) {
    predict(row, 0);
    const share = row < truth.length ? TRUTH_SHARE : 0;
    for (let label = 0; label < width; label++) beliefs[row * width + label] = (1 - share) * scores[label]!;
    if (share > 0) beliefs[row * width + truth[row]!]! += share;
  }
}
