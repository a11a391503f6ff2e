import type { OnProgress } from '../../../progress.ts';
import type { LetterClass } from '../examples/classes.ts';
import type { Corpus, Group } from '../examples/corpus.ts';
import { makeRandom, shuffle } from '../random.ts';
import { FeatureHasher } from './features.ts';
import { makeHead, Network, type Head } from './network.ts';

const MIN_EPOCHS = 3;
const MAX_EPOCHS = 5;
/** The number of updates to aim for, within those bounds on the epochs. */
const STEPS = 1_000_000;
/** Additive smoothing of the labels' shares. */
const PRIOR_COUNT = 0.1;
/** A unit that has one output this often is not worth modelling. */
const CERTAIN = 0.9995;
/** A site counts this much less for each mistake elsewhere in its word, since only whole words are right. */
const MISSED_SITE_FACTOR = 0.5;
/** How far the probabilities of a real row are moved from the network's towards what was really written. */
const OBSERVED_SHARE = 0.15;

/**
 * Trains the teacher network on the real words, and fills the probabilities of every group. The network combines
 * many weak features and also predicts for invented words, so rules fitted to its predictions (knowledge
 * distillation) are steadier than rules fitted to the bare examples.
 */
export function predictOutputs(
  corpus: Corpus,
  classes: readonly LetterClass[],
  onProgress: OnProgress,
): void {
  const random = makeRandom();
  const network = new Network(new FeatureHasher(classes, corpus.size), random);
  const heads = corpus.groups.map((group, index) => {
    const shares = sharesOf(group);
    if (shares[0]! < CERTAIN && group.labels.length > 1) return makeHead(group, index, shares);
    for (let row = 0; row < group.rows; row++) group.probabilities.set(shares, row * shares.length);
    return undefined;
  });
  train(network, heads, corpus, random, (done) => onProgress(0.6 * done));

  heads.forEach((head, index) => {
    if (!head) return;
    onProgress(0.6 + (0.4 * index) / heads.length);
    const { rows, observed, probabilities } = head.group;
    for (let row = 0; row < rows; row++) {
      network.forward(head, row, false);
      const share = row < observed.length ? OBSERVED_SHARE : 0;
      for (let label = 0; label < head.width; label++) {
        probabilities[row * head.width + label] = (1 - share) * network.scores[label]!;
      }
      if (share > 0) probabilities[row * head.width + observed[row]!]! += share;
    }
  });
}

function sharesOf({ labels, observed }: Group): Float64Array {
  const counts = new Float64Array(labels.length + 1).fill(PRIOR_COUNT);
  for (const label of observed) counts[label]!++;
  return counts.map((count) => count / (observed.length + PRIOR_COUNT * counts.length));
}

function train(
  network: Network,
  heads: readonly (Head | undefined)[],
  { siteGroups, siteRows, starts, weights, realWords }: Corpus,
  random: () => number,
  onProgress: OnProgress,
): void {
  const missed = new Uint8Array(starts[realWords]!);
  const order = Int32Array.from(missed.keys()).filter((site) => heads[siteGroups[site]!]);
  const meanWeight = weights.subarray(0, realWords).reduce((a, b) => a + b) / realWords;

  const epochs = Math.max(MIN_EPOCHS, Math.min(MAX_EPOCHS, Math.round(STEPS / order.length)));
  const { scores } = network;

  for (let epoch = 0; epoch < epochs; epoch++) {
    shuffle(order, random);
    for (let done = 0; done < order.length; done++) {
      if (done % 65_536 === 0) onProgress((epoch + done / order.length) / epochs);
      const site = order[done]!;
      const head = heads[siteGroups[site]!]!;
      const row = siteRows[site]!;
      const word = head.group.words[row]!;
      const observed = head.group.observed[row]!;
      let weight = weights[word]! / meanWeight;
      missed[site] = 0;
      for (let other = starts[word]!; other < starts[word + 1]!; other++)
        if (missed[other]) weight *= MISSED_SITE_FACTOR;
      network.forward(head, row, true);
      for (let label = 0; label < head.width; label++)
        if (scores[label]! > scores[observed]!) missed[site] = 1;
      network.backward(head, observed, weight);
    }
  }
}
