import type { OnProgress } from '../progress.ts';
import type { Bead, Box } from './bead.ts';
import { BoundaryScorer } from './evidence/boundaries.ts';
import type { Edges } from './evidence/edges.ts';
import { learnLengths, lengthOf, LengthScorer, usualFit } from './evidence/length.ts';
import { learnLexicon } from './evidence/lexicon.ts';
import { learnShapes } from './evidence/shapes.ts';
import { RowSimilarity } from './evidence/similarity.ts';
import type { Bitext } from './evidence/terms.ts';
import { WordScorer } from './evidence/word-odds.ts';
import type { WordPair } from './evidence/word-pair.ts';
import { bandAround, widen } from './search/band.ts';
import { decode } from './search/decode.ts';
import { FineScorer } from './search/fine.ts';
import { surveyBand } from './search/landmarks.ts';
import { findLattice } from './search/lattice.ts';
import { RoughScorer } from './search/rough.ts';

/** What a method may use besides lengths. */
export interface Evidence {
  readonly pairs: readonly WordPair[];
  readonly learnsWords: boolean;
  readonly edges?: { readonly source: Edges; readonly target: Edges };
}

export interface Solution {
  readonly path: readonly Bead[];
  /** Every link that has a chance, those of the path among them. */
  readonly lattice: readonly Bead[];
}

const ROUNDS = 4;
/** The first rounds look for the path afresh, since a better lexicon may show it to lie elsewhere. */
const SURVEYS = 2;
const ROUGH_MARGIN = 3;
const FINE_MARGIN = 2;
const LEAST_GUIDING_CHANCE = 0.02;
/** Ratios that differ by less lead to the same rough path. */
const RATIO_TOLERANCE = 1.15;

/** Aligns each region, learns from all of them and from the `fixed` links, and aligns again. */
export function alignStatistically(
  bitext: Bitext,
  regions: readonly Box[],
  fixed: readonly Bead[],
  { pairs, learnsWords, edges }: Evidence,
  onProgress: OnProgress,
): { solutions: Solution[]; ratio: number } {
  let pass = 0;
  const onRow = (row: number): void => {
    if (row % 512 === 0) onProgress((pass + row / bitext.source.sentenceCount) / (ROUNDS + SURVEYS));
  };
  let solutions: Solution[] = [];
  let beads = fixed;
  let path = fixed;
  let fit = usualFit(1);

  for (let round = 0; round < ROUNDS; round++) {
    const lexicon = learnLexicon(bitext, pairs, path, learnsWords);
    const shapes = learnShapes(round === 0 ? [] : beads, round === 0 ? [] : path);
    let guides = solutions.map(({ lattice, path }) =>
      lattice.filter((bead) => bead.chance > LEAST_GUIDING_CHANCE).concat(path),
    );

    if (round < SURVEYS) {
      const similarity = new RowSimilarity(bitext, lexicon);
      const bands = regions.map((region) => surveyBand(region, similarity));
      const trials = (round === 0 ? likelyRatios(bitext).map(usualFit) : [fit]).map((fit, trial) => {
        const scorer = new RoughScorer(bitext, shapes, new LengthScorer(bitext, fit), lexicon);
        const found = bands.map((band) => scorer.search(band, trial === 0 ? onRow : () => {}));
        return {
          fit,
          paths: found.map(({ path }) => path),
          score: found.reduce((sum, { score }) => sum + score, 0),
        };
      });
      const best = trials.reduce((one, other) => (other.score > one.score ? other : one));
      guides = best.paths.map((rough, k) => rough.concat(guides[k] ?? []));
      if (round === 0) fit = learnLengths(bitext, fixed.concat(best.paths.flat()), best.fit);
      pass++;
    }

    const scorer = new FineScorer(
      shapes,
      new LengthScorer(bitext, fit),
      new WordScorer(bitext, lexicon),
      edges && new BoundaryScorer(edges.source, edges.target, beads),
    );
    solutions = regions.map((region, k) => {
      const band = widen(bandAround(region, guides[k]!), round < SURVEYS ? ROUGH_MARGIN : FINE_MARGIN);
      const lattice = findLattice(band, scorer, onRow);
      return { lattice, path: decode(band, lattice) };
    });
    pass++;
    beads = fixed.concat(solutions.flatMap((solution) => solution.lattice));
    path = fixed.concat(solutions.flatMap((solution) => solution.path));
    fit = learnLengths(bitext, beads, fit);
  }
  return { solutions, ratio: fit.ratio };
}

/** The ratio of the whole texts misleads when a passage is missing, and that of mean sentences when many are split. */
function likelyRatios({ source, target }: Bitext): number[] {
  const ofTexts = lengthOf(target, 0, target.sentenceCount) / lengthOf(source, 0, source.sentenceCount);
  const ofSentences = (ofTexts * source.sentenceCount) / target.sentenceCount;
  const differ = Math.max(ofTexts / ofSentences, ofSentences / ofTexts) > RATIO_TOLERANCE;
  return differ ? [ofTexts, ofSentences] : [ofTexts];
}
