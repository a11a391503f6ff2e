import type { OnProgress } from '../../progress.ts';
import type { Box } from '../bead.ts';
import { type LengthFit, learnLengths, lengthOf, LengthScorer, usualFit } from '../evidence/length.ts';
import { type Shape, usualShapes } from '../evidence/shapes.ts';
import { RowSimilarity } from '../evidence/similarity.ts';
import type { Bitext } from '../evidence/terms.ts';
import type { TranslationModel } from '../evidence/translation-model.ts';
import { bandAround, numberNodes, widen, openBand } from './band.ts';
import { decode, type Solution } from './decode.ts';
import { landmarkBand } from './landmarks.ts';
import { RoughScorer } from './rough-scorer.ts';

/** How the two texts compare in size: in characters, and in the sentences of a link. */
export interface Proportions {
  readonly fit: LengthFit;
  readonly shapes: readonly Shape[];
}

/** How far from the rough path the full model may look, in sentences, and how far if landmarks hold that path. */
const ROUGH_MARGIN = 3;
const LANDMARKED_MARGIN = 2;
/** Guesses at the proportions are this factor apart, and go this many steps each way. */
const GUESS_STEP = 1.12;
const GUESS_STEPS = 3;
/** Guesses beyond the first two are tried while all of them together visit fewer nodes than this. */
const GUESSING_NODES = 1_000_000;
/** Progress is reported once in this many source sentences. */
export const ROWS_PER_REPORT = 512;

/**
 * Searches each region from scratch with the rough model, and returns its path and the lattice near it. With no
 * `known` proportions it tries several and keeps those that fit best.
 */
export function searchRoughly(
  bitext: Bitext,
  regions: readonly Box[],
  translationModel: TranslationModel,
  known: Proportions | undefined,
  onProgress: OnProgress,
): { solutions: Solution[]; proportions: Proportions; hasLandmarks: boolean } {
  const similarity = new RowSimilarity(bitext, translationModel);
  const roughLengths = new LengthScorer(bitext, (known ?? guessProportions(bitext, 0).at(-1)!).fit);
  const bands = regions.map((region) => landmarkBand(region, similarity, roughLengths));
  const nodes = bands.reduce((sum, band) => sum + numberNodes(band).count, 0);
  // Between landmarks the words hold the path in place, and a fair guess is enough.
  const hasLandmarks = 2 * nodes < regions.reduce((sum, { height, width }) => sum + height * width, 0);
  const guesses = known ? [known] : guessProportions(bitext, hasLandmarks ? 0 : GUESSING_NODES / nodes);

  const attempts = guesses.map(({ fit, shapes }, attempt) => {
    const lengths = new LengthScorer(bitext, fit);
    const scorer = new RoughScorer(bitext, shapes, lengths, translationModel);
    const found = bands.map((band) =>
      scorer.bestPath(band, (row) => {
        if (row % ROWS_PER_REPORT === 0)
          onProgress((attempt + row / bitext.source.sentenceCount) / guesses.length);
      }),
    );
    const paths = found.map(({ path }) => path);
    return { fit, shapes, paths, score: found.reduce((sum, { score }) => sum + score, 0) };
  });
  const {
    fit: guessedFit,
    shapes,
    paths,
  } = attempts.reduce((one, other) => (other.score > one.score ? other : one));

  const fit = learnLengths(bitext, paths.flat(), guessedFit);
  const scorer = new RoughScorer(bitext, shapes, new LengthScorer(bitext, fit), translationModel);
  const solutions = regions.map((region, k) => {
    const corridor = openBand(
      widen(bandAround(region, paths[k]!), hasLandmarks ? LANDMARKED_MARGIN : ROUGH_MARGIN),
    );
    const lattice = scorer.lattice(corridor);
    return { lattice, path: decode(corridor, lattice) };
  });
  return { solutions, proportions: { fit, shapes }, hasLandmarks };
}

/**
 * When one text has more sentences, either they are shorter or the other text lacks a passage. The mean
 * lengths of sentences hold in both cases, so one unknown remains: the target sentences for each source one.
 */
export function guessProportions({ source, target }: Bitext, affordable: number): Proportions[] {
  const whole = target.sentenceCount / source.sentenceCount;
  const ofMeans =
    lengthOf(target, 0, target.sentenceCount) / lengthOf(source, 0, source.sentenceCount) / whole;
  const balances = Math.max(whole, 1 / whole) < GUESS_STEP ? [whole] : [whole, 1];
  for (let step = 1; step <= GUESS_STEPS && balances.length + 2 <= affordable; step++) {
    balances.push(whole * GUESS_STEP ** step, whole / GUESS_STEP ** step);
  }
  return balances.map((balance) => ({ fit: usualFit(balance * ofMeans), shapes: usualShapes(balance) }));
}
