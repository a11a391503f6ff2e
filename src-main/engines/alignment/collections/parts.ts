/**
 * Finds the parts of two texts that correspond, wherever they stand. Local alignment finds stretches by lengths and
 * anchors, words are learned from those, and the search is repeated with them. Stretches that follow each other in both
 * texts are one part, and what lies between two parts is divided at a title.
 */
import type { OnProgress } from '../../progress.ts';
import type { Span } from '../../text/span.ts';
import type { AlignOptions } from '../align.ts';
import { toLink } from '../bead.ts';
import { learnLengths, LengthScorer } from '../evidence/length.ts';
import { learnShapes } from '../evidence/shapes.ts';
import { learnTranslationModel } from '../evidence/translation-model.ts';
import type { Link, Sentence, Side, Text } from '../model.ts';
import { findStretches, type Stretch } from '../search/local-search.ts';
import { RoughScorer } from '../search/rough-scorer.ts';
import { guessProportions, searchRoughly } from '../search/rough-search.ts';
import { encodeTexts } from './corpus.ts';

const MOST_ROUNDS = 8;
/** The best stretch of two unrelated books scores about 20. */
const LEAST_SCORE = 25;
/** Rounds stop when one adds less than this share to the sentences covered. */
const SETTLED_GROWTH = 0.01;
/** Stretches with more sentences between them, in both texts, are different parts. */
const LONGEST_GAP = 30;
/** A gap of about the same size in both is more likely a free translation. */
const LONGEST_EVEN_GAP = 100;
/** A stretch may run this many sentences past the end of its part, by chance, or stop this many short of it. */
const OVERSHOOT = 4;
const UNDERSHOOT = 12;
const LONGEST_TITLE = 80;

const covered = (stretches: readonly Stretch[]): number =>
  stretches.reduce((sum, { height }) => sum + height, 0);
const total = (stretches: readonly Stretch[]): number => stretches.reduce((sum, { score }) => sum + score, 0);

/** The stretches that translate each other, in the source's order. None overlap, in either text. */
export function relatedStretches(
  source: Text,
  target: Text,
  options: AlignOptions = {},
  rounds = MOST_ROUNDS,
): Stretch[] {
  if (source.sentences.length === 0 || target.sentences.length === 0) return [];
  const { bitext, known } = encodeTexts(source, target, options);
  let model = learnTranslationModel(bitext, known, [], false);
  let guesses = guessProportions(bitext, 0);
  let stretches: Stretch[] = [];
  for (let round = 0; round < rounds; round++) {
    const before = covered(stretches);
    const { proportions, found } = guesses
      .map((guess) => {
        const scorer = new RoughScorer(bitext, guess.shapes, new LengthScorer(bitext, guess.fit), model);
        return { proportions: guess, found: withoutOverlaps(findStretches(bitext, scorer)) };
      })
      .reduce((one, other) => (total(other.found) > total(one.found) ? other : one));
    stretches = found;
    options.onProgress?.((round + 1) / rounds);
    if (round + 1 === rounds || covered(stretches) <= before * (1 + SETTLED_GROWTH)) break;
    const { solutions } = searchRoughly(bitext, stretches, model, proportions, noProgress);
    const path = solutions.flatMap((solution) => solution.path);
    model = learnTranslationModel(bitext, known, path, true);
    guesses = [{ fit: learnLengths(bitext, path, proportions.fit), shapes: learnShapes(path, path) }];
  }
  return stretches;
}

const noProgress: OnProgress = () => undefined;

/** Where two stretches claim the same target sentences, the better one has them. */
function withoutOverlaps(stretches: readonly Stretch[]): Stretch[] {
  const kept: Stretch[] = [];
  for (const stretch of stretches.toSorted((one, other) => other.score - one.score)) {
    let [start, end] = [stretch.column, stretch.column + stretch.width];
    for (const { column, width } of kept) {
      if (column >= end || column + width <= start) continue;
      if (column - start > end - column - width) end = column;
      else start = column + width;
    }
    const share = (end - start) / stretch.width;
    if (!(share * stretch.score >= LEAST_SCORE)) continue;
    const row = stretch.row + Math.floor((stretch.height * (start - stretch.column)) / stretch.width);
    const height = Math.max(1, Math.floor(stretch.height * share));
    kept.push({ row, column: start, height, width: end - start, score: share * stretch.score });
  }
  return kept.sort((one, other) => one.row - other.row);
}

/** The corresponding parts, in the source's order. Sentences outside them have no counterpart. */
export function findParts(source: Text, target: Text, options: AlignOptions = {}): Link[] {
  const cores = joinNeighbours(relatedStretches(source, target, options).map(toLink));
  const [sources, targets] = [
    widen(
      source.sentences,
      cores.map((core) => core.source),
    ),
    widen(
      target.sentences,
      cores.map((core) => core.target),
    ),
  ];
  return cores.map((_, k) => ({ source: sources[k]!, target: targets[k]! }));
}

/** Whether parts, listed in the source's order, stand in another order in the target. */
export function isReordered(parts: readonly Link[]): boolean {
  return parts.some((part, k) => k > 0 && part.target.start < parts[k - 1]!.target.start);
}

function isOnePart(rows: number, columns: number): boolean {
  const [shorter, longer] = [Math.min(rows, columns), Math.max(rows, columns)];
  return shorter <= LONGEST_GAP || (shorter <= LONGEST_EVEN_GAP && longer <= 2 * shorter);
}

function joinNeighbours(stretches: readonly Link[]): Link[] {
  const byTarget = stretches.toSorted((one, other) => one.target.start - other.target.start);
  const ranks = new Map(byTarget.map((stretch, rank) => [stretch, rank]));
  const parts: Link[] = [];
  stretches.forEach((stretch, k) => {
    const previous = stretches[k - 1];
    const gap = (side: Side): number => stretch[side].start - previous![side].end;
    const follows = previous && ranks.get(previous)! + 1 === ranks.get(stretch);
    if (!follows || !isOnePart(gap('source'), gap('target'))) return void parts.push(stretch);
    const { source, target } = parts.pop()!;
    parts.push({
      source: { ...source, end: stretch.source.end },
      target: { ...target, end: stretch.target.end },
    });
  });
  return parts;
}

/** Moves the ends of spans, which do not overlap, to where their parts most likely begin and end. */
function widen(sentences: readonly Sentence[], spans: readonly Span[]): Span[] {
  const widened = spans.map((span) => ({ ...span }));
  const inOrder = widened.toSorted((one, other) => one.start - other.start);
  for (let k = 0; k <= inOrder.length; k++) {
    const [before, after] = [inOrder[k - 1], inOrder[k]];
    const [start, end] = [before?.end ?? 0, after?.start ?? sentences.length];
    const first = before ? Math.max(before.start + 1, start - OVERSHOOT) : 0;
    const last = after ? Math.min(after.end - 1, end + OVERSHOOT) : end;
    let cuts: [number, number];
    if (end - start > LONGEST_GAP) {
      cuts = [
        bestCut(sentences, first, start + UNDERSHOOT, start, start + UNDERSHOOT),
        bestCut(sentences, end - UNDERSHOOT, last, end, end - UNDERSHOOT),
      ];
    } else {
      const middle = (start + end) >> 1;
      const cut = !before ? 0 : !after ? end : bestCut(sentences, first, last, middle, middle);
      cuts = [cut, cut];
    }
    if (before) before.end = cuts[0];
    if (after) after.start = cuts[1];
  }
  return widened;
}

export function isTitle(sentence: Sentence | undefined): boolean {
  if (!sentence) return false;
  return (
    sentence.heading !== undefined ||
    (sentence.text.length <= LONGEST_TITLE && /[\p{L}\p{N}]$/u.test(sentence.text))
  );
}

/** The place from `first` to `last`, nearest to `near`, at which titles begin. With no title it is `otherwise`. */
function bestCut(
  sentences: readonly Sentence[],
  first: number,
  last: number,
  near: number,
  otherwise: number,
): number {
  let best: number | undefined;
  for (let at = first; at <= last; at++) {
    const beginsTitles = isTitle(sentences[at]) && !isTitle(sentences[at - 1]);
    if (beginsTitles && (best === undefined || Math.abs(at - near) < Math.abs(best - near))) best = at;
  }
  return best ?? otherwise;
}
