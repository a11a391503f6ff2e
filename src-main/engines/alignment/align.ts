import type { OnProgress } from '../progress.ts';
import { firstLetters } from '../text/stem.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { WordFinders } from '../text/word-finder.ts';
import { type Bead, type Box, isTwoSided, toBead, toLink } from './bead.ts';
import { DEFAULT_LENGTH_RATIO, DEFAULT_THRESHOLD, CoverageMethod } from './dictionary-coverage.ts';
import type { LinkStatus } from './edits.ts';
import { findAnchors } from './evidence/anchors.ts';
import { encodeDictionary, toWordPairs } from './evidence/dictionary.ts';
import { findEdges } from './evidence/edges.ts';
import { encode } from './evidence/terms.ts';
import { reliablePairs } from './matrix/reliable-pairs.ts';
import { buildGlossary } from './matrix/glossary.ts';
import type { AlignmentMethod, Link, ScoredLink, Text } from './model.ts';
import { chancesIn } from './search/decode.ts';
import { alignStatistically } from './statistical.ts';

export interface AlignOptions {
  /** Default: `combined`. */
  readonly method?: AlignmentMethod;
  /** Known translations of words and phrases. The `length` and `anchors` methods do not use them. */
  readonly dictionary?: readonly TermPair[];
  /** Links that appear unchanged in the result, and are learned from unless left out. They must be in order and not overlap. */
  readonly fixed?: readonly (Link & { readonly status?: LinkStatus })[];
  /** For the `dictionary` method. Default: `DEFAULT_THRESHOLD`. */
  readonly threshold?: number;
  /** For the `dictionary` method. Default: `DEFAULT_LENGTH_RATIO`. */
  readonly lengthRatio?: number;
  /** Divide a text into words of several syllables. Without them, every syllable of Vietnamese is a word. */
  readonly finders?: WordFinders | undefined;
  readonly onProgress?: OnProgress;
}

type Resource = 'anchors' | 'dictionary' | 'learning' | 'edges';

/** What each method uses besides lengths. */
const RESOURCES: Readonly<Record<AlignmentMethod, readonly Resource[]>> = {
  length: [],
  anchors: ['anchors', 'edges'],
  lexical: ['dictionary', 'learning'],
  dictionary: ['anchors', 'dictionary'],
  combined: ['anchors', 'dictionary', 'learning', 'edges'],
};

/**
 * From this many sentences on, a word's first letters give as good a translation model as its true stem, in far less
 * time. A dictionary still needs true stems, since it lists one form of each word.
 */
const LONG_TEXT = 5000;

/**
 * The factor on a link's log odds (temperature scaling) with which confidence best matches the share of wrong links.
 * Fitted on the gold alignments of the `alignment` benchmark.
 */
const CALIBRATION = 0.65;

/** The share of the time that is spent reading the texts, before any search. */
const READING_SHARE = 0.25;

/** Returns links that cover both texts in order, each unmatched sentence a link of its own. */
export function align(source: Text, target: Text, options: AlignOptions = {}): ScoredLink[] {
  const fixed = (options.fixed ?? []).map((link) => ({
    ...toBead(link),
    chance: link.status === 'leftOut' ? 0 : 1,
  }));
  const gaps = gapsBetween(fixed, source.sentences.length, target.sentences.length);
  const regions = gaps.filter(isTwoSided);
  const paths = (regions.length > 0 ? alignRegions(source, target, regions, fixed, options) : []).values();
  const beads = gaps.flatMap((gap, k) => [
    ...(isTwoSided(gap) ? paths.next().value! : leaveUnmatched(gap)),
    ...fixed.slice(k, k + 1),
  ]);
  options.onProgress?.(1);
  return beads.map((bead) => ({ ...toLink(bead), confidence: calibrate(bead.chance) }));
}

/** The path through each region, all found with one model. The regions are in order and have sentences on both sides. */
export function alignRegions(
  source: Text,
  target: Text,
  regions: readonly Box[],
  fixed: readonly Bead[],
  options: AlignOptions,
): (readonly Bead[])[] {
  const { method = 'combined', dictionary = [], finders, onProgress } = options;
  const uses = (resource: Resource): boolean => RESOURCES[method].includes(resource);
  onProgress?.(0);
  const looksUp = uses('dictionary') && dictionary.length > 0;
  const needsTrueStems = looksUp || method === 'dictionary' || source.sentences.length < LONG_TEXT;
  const stem = needsTrueStems ? undefined : firstLetters;
  const bitext = { source: encode(source, stem, finders), target: encode(target, stem, finders) };
  const anchors = uses('anchors') ? findAnchors(bitext) : [];
  const termPairs = looksUp
    ? encodeDictionary(bitext, dictionary, method === 'dictionary' ? 'either' : 'both')
    : [];
  const evidence = {
    pairs: anchors.concat(toWordPairs(bitext, termPairs)),
    learnsWords: uses('learning'),
    edges: uses('edges') ? { source: findEdges(source), target: findEdges(target) } : undefined,
  };
  const { solutions, ratio } = alignStatistically(bitext, regions, fixed, evidence, (done) =>
    onProgress?.(READING_SHARE + (1 - READING_SHARE) * done),
  );
  if (method !== 'dictionary') return solutions.map((solution) => solution.path);

  // Dictionary coverage says neither where the diagonal runs nor how sure a link is; the model supplies both.
  // With no dictionary to go by, word pairs are learned from its links.
  const { threshold = DEFAULT_THRESHOLD, lengthRatio = DEFAULT_LENGTH_RATIO } = options;
  const trainingLinks = looksUp ? [] : fixed.concat(solutions.flatMap((solution) => solution.path));
  const glossary = buildGlossary(bitext, termPairs, reliablePairs(bitext, anchors, trainingLinks));
  const coverage = new CoverageMethod(source, target, bitext, glossary, ratio, { threshold, lengthRatio });
  return solutions.map(({ path, lattice }, k) => {
    const chanceOf = chancesIn(regions[k]!, lattice);
    return coverage.align(regions[k]!, path).map((bead) => ({ ...bead, chance: chanceOf(bead) }));
  });
}

/** Scales down the log odds of a likely link, since the model takes its clues to be independent. */
export function calibrate(chance: number): number {
  if (chance <= 0.5) return chance;
  return 1 / (1 + Math.max(0, 1 / chance - 1) ** CALIBRATION);
}

/** The box before each fixed link, and the one after the last. */
function gapsBetween(fixed: readonly Box[], rows: number, columns: number): Box[] {
  let row = 0;
  let column = 0;
  return [...fixed, { row: rows, column: columns, height: 0, width: 0 }].map((next) => {
    const gap = { row, column, height: next.row - row, width: next.column - column };
    if (Math.min(gap.height, gap.width, next.height, next.width) < 0) {
      throw new RangeError('Fixed links must be in order and inside the texts.');
    }
    row = next.row + next.height;
    column = next.column + next.width;
    return gap;
  });
}

export function leaveUnmatched({ row, column, height, width }: Box): Bead[] {
  return Array.from({ length: height + width }, (_, k) =>
    height > 0
      ? { row: row + k, column, height: 1, width: 0, chance: 1 }
      : { row, column: column + k, height: 0, width: 1, chance: 1 },
  );
}
