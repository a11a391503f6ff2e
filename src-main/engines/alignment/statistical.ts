import type { OnProgress } from '../progress.ts';
import type { Bead, Box } from './bead.ts';
import { BoundaryScorer } from './evidence/boundaries.ts';
import type { Edges } from './evidence/edges.ts';
import { learnLengths, LengthScorer } from './evidence/length.ts';
import { learnShapes } from './evidence/shapes.ts';
import type { Bitext } from './evidence/terms.ts';
import { learnTranslationModel } from './evidence/translation-model.ts';
import { WordScorer } from './evidence/word-scorer.ts';
import type { WordPair } from './evidence/word-pair.ts';
import { corridorOf } from './search/band.ts';
import { decode, type Solution } from './search/decode.ts';
import { FullScorer } from './search/full-scorer.ts';
import { findLattice } from './search/forward-backward.ts';
import { ROWS_PER_REPORT, searchRoughly } from './search/rough-search.ts';
import { doubtUnrelated } from './unrelated.ts';

/** What a method may use besides lengths. */
export interface Evidence {
  readonly pairs: readonly WordPair[];
  readonly learnsWords: boolean;
  readonly edges?: { readonly source: Edges; readonly target: Edges };
}

const MOST_ROUNDS = 6;
/**
 * Rounds stop when one changes less than a share of the links. The share grows with the text, up to a limit:
 * a long text gives a good model at once, and a short one needs several rounds and can afford them.
 */
const SETTLED_SHARE_PER_SENTENCE = 0.00003;
const MOST_SETTLED_SHARE = 0.2;
/** For progress, since the number of rounds is not known: each takes this share of what remains. */
const ROUND_SHARE = 0.7;
/** Words are learned from the rough path itself only if landmarks hold it and it has this many sentences. */
const TRUSTED_ROUGH_PATH = 5000;

/**
 * Aligns the regions by self-training, in the manner of expectation-maximisation. Each round finds a rough path,
 * learns the model from the links so far and the `fixed` ones, and scores the links near the path with that model.
 */
export function alignStatistically(
  bitext: Bitext,
  regions: readonly Box[],
  fixed: readonly Bead[],
  { pairs, learnsWords, edges }: Evidence,
  onProgress: OnProgress,
): { solutions: Solution[]; ratio: number } {
  const rows = bitext.source.sentenceCount;
  const settledShare = Math.min(MOST_SETTLED_SHARE, rows * SETTLED_SHARE_PER_SENTENCE);
  const report = (round: number, done: number): void =>
    onProgress(1 - (1 - ROUND_SHARE) ** round * (1 - ROUND_SHARE * done));

  let translationModel = learnTranslationModel(bitext, pairs, fixed, learnsWords);
  const first = searchRoughly(bitext, regions, translationModel, undefined, (done) => report(0, done / 2));
  let { solutions, proportions } = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const isTrusted = round > 0 || (first.hasLandmarks && rows >= TRUSTED_ROUGH_PATH);
    const before = solutions.flatMap((solution) => solution.path);
    const path = fixed.concat(before);
    const lattice = fixed.concat(solutions.flatMap((solution) => solution.lattice));
    translationModel = learnTranslationModel(bitext, pairs, path, learnsWords && isTrusted);
    proportions = { shapes: learnShapes(lattice, path), fit: learnLengths(bitext, lattice, proportions.fit) };
    // A better model may show the path to lie somewhere else altogether.
    const rough =
      round > 0
        ? searchRoughly(bitext, regions, translationModel, proportions, (done) => report(round, done / 2))
        : undefined;

    const scorer = new FullScorer(
      proportions.shapes,
      new LengthScorer(bitext, proportions.fit),
      new WordScorer(bitext, translationModel),
      edges && new BoundaryScorer(edges.source, edges.target, lattice),
    );
    solutions = solutions.map((previous, k) => {
      const corridor = corridorOf(regions[k]!, previous.lattice.concat(rough?.solutions[k]!.lattice ?? []));
      const found = findLattice(corridor, scorer, (row) => {
        if (row % ROWS_PER_REPORT === 0) report(round, (1 + row / rows) / 2);
      });
      return { lattice: found, path: decode(corridor, found) };
    });
    const after = solutions.flatMap((solution) => solution.path);
    if (isTrusted && changedShare(before, after) <= settledShare) break;
  }
  if (learnsWords) {
    const words = new WordScorer(bitext, translationModel);
    solutions = solutions.map(({ path, lattice }) => ({
      path: doubtUnrelated(bitext, words, path),
      lattice,
    }));
  }
  return { solutions, ratio: proportions.fit.ratio };
}

/** The share of the links of `after` that are not in `before`. Both are in order. */
function changedShare(before: readonly Box[], after: readonly Box[]): number {
  let k = 0;
  const changed = after.filter(({ row, column, height, width }) => {
    while (k + 1 < before.length && before[k]!.row + before[k]!.column < row + column) k++;
    const old = before[k]!;
    return old.row !== row || old.column !== column || old.height !== height || old.width !== width;
  });
  return changed.length / after.length;
}
