import type { OnProgress } from '../../progress.ts';
import type { LetterClass } from './classes.ts';
import type { Corpus, Group } from './corpus.ts';
import { readTemplates, View } from './features.ts';
import { makeRandom, shuffle } from './random.ts';

/** Clues with weights of their own for each unit. */
const WIDE = readTemplates(`
  _ x_ _x xx_ x_x _xx xxx_ xx_x x_xx _xxx xxxx_ xx_xx _xxxx xxx_x x_xxx xxx_xx xx_xxx
  c_ _c c_c _cc cc_cc _ccc c_x x_c cx_ _xc c_xc x_cc c_xx xx_c _cx _cxc _xxc _cxx
`);
/** Clues that feed the hidden layer, which all units share. */
const DEEP = readTemplates(`
  x_ x._ x.._ x..._ _x _.x _..x _...x _....x ccc_ _cccc xx_ _xx _.xx
`);

const HIDDEN = 32;
const WIDE_RATE = 0.04;
const INPUT_RATE = 0.3;
const OUTPUT_RATE = 0.2;
const DAMPING = 0.3;
const DROPOUT = 0.3;
const DEEP_DROPOUT = 0.1;
const INITIAL = 0.1;
const MIN_EPOCHS = 3;
const MAX_EPOCHS = 5;
const STEPS = 1_000_000;
const PRIOR_FLOOR = 0.1;
const ASTRAY = 0.5;
const SETTLED = 1e-3;
const INPUT_SLOTS = 2 ** 15;
/** How far a real row's beliefs are moved from the model's towards what was really written. */
const TRUTH_SHARE = 0.05;

/** One unit's part of the model. Each run of weights is followed by the sum of its squared gradients. */
interface Head {
  readonly group: Group;
  readonly width: number;
  readonly prior: Float64Array;
  readonly mask: number;
  /** `width` weights for each hashed clue. */
  readonly wide: Float32Array;
  /** HIDDEN weights for each label. */
  readonly output: Float32Array;
  /** The input slots that name the unit. */
  readonly own: readonly number[];
}

export function teach(corpus: Corpus, classes: readonly LetterClass[], onProgress: OnProgress): void {
  const { groups, siteGroups, siteRows, weights } = corpus;
  const random = makeRandom();
  const view = new View(classes, corpus.size);
  const input = new Float32Array(INPUT_SLOTS * (HIDDEN + 1));
  for (let at = 0; at < input.length; at++)
    if (at % (HIDDEN + 1) < HIDDEN) input[at] = INITIAL * (2 * random() - 1);
  const heads = groups.map((group, index): Head => {
    const width = group.labels.length + 1;
    const mask = 2 ** Math.min(19, Math.ceil(Math.log2(group.truth.length * WIDE.length + 1024))) - 1;
    const counts = new Float64Array(width).fill(PRIOR_FLOOR);
    for (const label of group.truth) counts[label]!++;
    const { letters } = group.unit;
    const own = [index, groups.length + letters[0]!, groups.length + corpus.size + letters.at(-1)!];
    return {
      group,
      width,
      mask,
      prior: counts.map(Math.log),
      wide: new Float32Array((mask + 1) * (width + 1)),
      output: new Float32Array(width * (HIDDEN + 1)),
      own: own.map((slot) => (slot % INPUT_SLOTS) * (HIDDEN + 1)),
    };
  });
  const wideSlots = new Int32Array(WIDE.length);
  const deepSlots = new Int32Array(DEEP.length + 3);
  const hidden = new Float64Array(HIDDEN);
  const blame = new Float64Array(HIDDEN);
  const scores = new Float64Array(256);
  let wideUsed = 0;
  let deepUsed = 0;

  function predict(
    { group, width, prior, mask, wide, output, own }: Head,
    row: number,
    training: boolean,
  ): void {
    view.show(group.windows, row);
    wideUsed = deepUsed = 0;
    for (let index = 0; index < WIDE.length; index++) {
      if (!training || random() >= DROPOUT)
        wideSlots[wideUsed++] = (view.hash(WIDE[index]!, index) & mask) * (width + 1);
    }
    for (let index = 0; index < DEEP.length; index++) {
      if (training && random() < DEEP_DROPOUT) continue;
      deepSlots[deepUsed++] = (view.hash(DEEP[index]!, index) & (INPUT_SLOTS - 1)) * (HIDDEN + 1);
    }
    for (const slot of own) deepSlots[deepUsed++] = slot;
    const scale = training ? 1 / (1 - DEEP_DROPOUT) : 1;
    for (let k = 0; k < HIDDEN; k += 4) {
      let a = 0,
        b = 0,
        c = 0,
        d = 0;
      for (let index = 0; index < deepUsed; index++) {
        const at = deepSlots[index]! + k;
        a += input[at]!;
        b += input[at + 1]!;
        c += input[at + 2]!;
        d += input[at + 3]!;
      }
      hidden[k] = Math.max(0, a * scale);
      hidden[k + 1] = Math.max(0, b * scale);
      hidden[k + 2] = Math.max(0, c * scale);
      hidden[k + 3] = Math.max(0, d * scale);
    }
    let total = 0;
    for (let label = 0; label < width; label++) {
      let sum = 0;
      for (let index = 0; index < wideUsed; index++) sum += wide[wideSlots[index]! + label]!;
      if (training) sum /= 1 - DROPOUT;
      for (let k = 0, at = label * (HIDDEN + 1); k < HIDDEN; k++) sum += hidden[k]! * output[at + k]!;
      total += scores[label] = Math.exp(Math.min(50, prior[label]! + sum));
    }
    for (let label = 0; label < width; label++) scores[label]! /= total;
  }

  function correct({ width, wide, output }: Head, truth: number, weight: number): void {
    scores[truth]! -= 1;
    let error = 0;
    for (let label = 0; label < width; label++) error += scores[label]! ** 2;
    // A row that is nearly right is learned from now and then, and then counts for more.
    const chance = Math.min(1, Math.sqrt(error / SETTLED));
    if (random() >= chance) return;
    weight /= chance;
    error *= weight * weight;
    for (let label = 0; label < width; label++) scores[label]! *= weight;
    for (let index = 0; index < wideUsed; index++) {
      const slot = wideSlots[index]!;
      const step = WIDE_RATE / Math.sqrt(DAMPING + (wide[slot + width]! += error));
      for (let label = 0; label < width; label++) wide[slot + label]! -= step * scores[label]!;
    }
    blame.fill(0);
    for (let label = 0; label < width; label++) {
      const gradient = scores[label]!;
      if (Math.abs(gradient) < 1e-3) continue;
      const at = label * (HIDDEN + 1);
      const step = (gradient * OUTPUT_RATE) / Math.sqrt(1 + (output[at + HIDDEN]! += gradient * gradient));
      for (let k = 0; k < HIDDEN; k++) {
        blame[k]! += gradient * output[at + k]!;
        output[at + k]! -= step * hidden[k]!;
      }
    }
    let size = 0;
    for (let k = 0; k < HIDDEN; k++) size += (blame[k] = hidden[k]! > 0 ? blame[k]! : 0) ** 2;
    for (let index = 0; index < deepUsed; index++) {
      const slot = deepSlots[index]!;
      const step = INPUT_RATE / Math.sqrt(DAMPING + (input[slot + HIDDEN]! += size));
      for (let k = 0; k < HIDDEN; k++) input[slot + k]! -= step * blame[k]!;
    }
  }

  const order = Int32Array.from(siteRows.keys()).filter(
    (site) => siteRows[site]! < groups[siteGroups[site]!]!.truth.length,
  );
  const weightAt = (site: number): number => weights[groups[siteGroups[site]!]!.words[siteRows[site]!]!]!;
  const unit = order.reduce((sum, site) => sum + weightAt(site), 0) / order.length;
  const epochs = Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.round(STEPS / order.length)));
  const missed = new Uint8Array(order.length);
  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(order, random);
    order.forEach((site, done) => {
      if (done % 65536 === 0) onProgress((epoch + done / order.length) / (epochs + 1));
      const head = heads[siteGroups[site]!]!;
      const word = head.group.words[siteRows[site]!]!;
      let w = 1;
      for (let other = corpus.starts[word]!; other < corpus.starts[word + 1]!; other++) {
        if (other === site || !missed[other]) continue;
        w *= ASTRAY;
      }
      const truth = head.group.truth[siteRows[site]!]!;
      predict(head, siteRows[site]!, true);
      missed[site] = Number(
        scores[truth]! < 0.5 && scores.subarray(0, head.width).some((x) => x > scores[truth]!),
      );
      correct(head, truth, (w * weightAt(site)) / unit);
    });
  }

  for (const head of heads) {
    const { rows, truth, beliefs } = head.group;
    for (let row = 0; row < rows; row++) {
      predict(head, row, false);
      const share = row < truth.length ? TRUTH_SHARE : 0;
      for (let label = 0; label < head.width; label++)
        beliefs[row * head.width + label] = (1 - share) * scores[label]!;
      if (share > 0) beliefs[row * head.width + truth[row]!]! += share;
    }
  }
}
