/**
 * How much each row matters to rule induction. Only a whole word is right or wrong, so a row's importance depends on
 * the other sites of its word. Take a word of weight 1 whose three sites have best outputs of probability 0.9, 0.5
 * and 0.8. Getting the first site right gains a name only if the other two are right: its weight is 0.5 · 0.8.
 */
import type { Corpus } from '../examples/corpus.ts';

/** For each row of a group, in names. */
export interface RowWeights {
  /** The word's weight, times the probability that its other sites are right. */
  readonly weights: Float32Array;
  /** The expected loss from adding a variant here, which pushes another out of the word's first three. */
  readonly variantCosts: Float32Array;
}

/** Added to the odds of the variant pushed out, so that hopeless variants stay out even where there is room. */
const MIN_ODDS = 0.01;
/** A site's best probability is divided by, so it is kept above zero. */
const MIN_PROBABILITY = 1e-3;

/** Returns the weights of each group's rows. */
export function weighRows(corpus: Corpus): RowWeights[] {
  const { groups, weights, starts, siteGroups, siteRows } = corpus;
  const byGroup = groups.map(({ rows }) => ({
    weights: new Float32Array(rows),
    variantCosts: new Float32Array(rows),
  }));
  weights.forEach((weight, word) => {
    const start = starts[word]!;
    const sites: Prediction[] = [];
    for (let site = start; site < starts[word + 1]!; site++) sites.push(predictionAt(corpus, site));
    const allRight = sites.reduce((product, { best }) => product * best, 1);
    sites.forEach((site, at) => {
      const own = byGroup[siteGroups[start + at]!]!;
      const row = siteRows[start + at]!;
      own.weights[row] = weight * (allRight / site.best);
      own.variantCosts[row] = own.weights[row] * site.best * (oddsOfThirdVariant(sites, site) + MIN_ODDS);
    });
  });
  return byGroup;
}

/** The probability of a site's likeliest output, and the odds of its second likeliest against that. */
interface Prediction {
  readonly best: number;
  readonly odds: number;
}

function predictionAt({ groups, siteGroups, siteRows }: Corpus, site: number): Prediction {
  const { probabilities, labels } = groups[siteGroups[site]!]!;
  const offset = siteRows[site]! * (labels.length + 1);
  let best = MIN_PROBABILITY;
  let second = 0;
  for (let label = 0; label < labels.length; label++) {
    const probability = probabilities[offset + label]!;
    second = Math.max(second, Math.min(best, probability));
    best = Math.max(best, probability);
  }
  return { best, odds: second / best };
}

/** The word's second and third variants change one other site each: the two with the greatest odds. */
function oddsOfThirdVariant(sites: readonly Prediction[], excluded: Prediction): number {
  let second = 0;
  let third = 0;
  for (const site of sites) {
    if (site === excluded) continue;
    third = Math.max(third, Math.min(second, site.odds));
    second = Math.max(second, site.odds);
  }
  return third;
}
