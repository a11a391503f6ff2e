import { withRoom } from '../../collections/arrays.ts';
import { PartnerIndex } from './partner-index.ts';
import { LONGEST_SIDE } from './shapes.ts';
import { type Bitext, MOST_TOKENS } from './terms.ts';
import type { TranslationModel } from './translation-model.ts';

/** Words keep roughly their place in a link. This share of them goes anywhere. */
const FREE_ORDER = 0.2;
/** How far the others move, as a share of the link's length, and in tokens beyond that. */
const DRIFT = 0.08;
const DRIFT_TOKENS = 1;
/** A match that changes the odds by less than this share is not worth its time. */
const LEAST_MATCH = 0.7;
/** What a match is taken to gain by being in its place, when a link's score is only estimated. */
const ORDER_GAIN = 0.45;
const DILUTIONS = Float64Array.from({ length: 2 * LONGEST_SIDE + 1 }, (_, sentences) =>
  Math.log(sentences / 2),
);

/** The possible matches between one source sentence and the target sentences asked about so far. */
class RowMatches {
  sentence = -1;
  size = 0;
  sourceTokens = new Int32Array(256);
  targetTokens = new Int32Array(256);
  odds = new Float32Array(256);
  /** For each target sentence: the source sentence it was last matched with, its matches, their gain and
   * the number of tokens that they are expected to take. */
  readonly madeFor: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly gain: Float32Array;
  readonly matched: Float32Array;
  readonly index: PartnerIndex;

  constructor(bitext: Bitext, translationModel: TranslationModel) {
    const columns = bitext.target.sentenceCount;
    this.madeFor = new Int32Array(columns).fill(-1);
    this.start = new Int32Array(columns);
    this.end = new Int32Array(columns);
    this.gain = new Float32Array(columns);
    this.matched = new Float32Array(columns);
    this.index = new PartnerIndex(bitext, translationModel.table);
  }
}

/**
 * The log odds that words give to a link, summed over the ways to match its tokens one to one. It keeps the
 * last few source sentences, so links must be asked about in order of their last row.
 */
export class WordScorer {
  private readonly bitext: Bitext;
  private readonly translationModel: TranslationModel;
  private readonly rows: RowMatches[];
  /** The chance that each token of the link at hand is still unmatched. */
  private readonly sourceFree = new Float32Array(LONGEST_SIDE * MOST_TOKENS);
  private readonly targetFree = new Float32Array(LONGEST_SIDE * MOST_TOKENS);

  constructor(bitext: Bitext, translationModel: TranslationModel) {
    this.bitext = bitext;
    this.translationModel = translationModel;
    this.rows = Array.from({ length: LONGEST_SIDE }, () => new RowMatches(bitext, translationModel));
  }

  /** A quick and rather generous guess at `score`, from what each pair of sentences gains by itself. */
  estimate(row: number, column: number, height: number, width: number): number {
    // In a longer link a word is found by chance more easily, which takes from every match.
    const dilution = DILUTIONS[height + width]!;
    const shrink = 2 / (height + width);
    let sum = this.unmatched(row, column, height, width);
    for (let i = row; i < row + height; i++) {
      for (let j = column; j < column + width; j++) {
        const { gain, matched } = this.matches(i, j);
        sum += Math.max(gain[j]! + matched[j]! * (ORDER_GAIN - dilution), gain[j]! * shrink);
      }
    }
    return sum;
  }

  score(row: number, column: number, height: number, width: number): number {
    for (let i = row; i < row + height; i++) for (let j = column; j < column + width; j++) this.matches(i, j);
    return this.unmatched(row, column, height, width) + this.gain(row, column, height, width, FREE_ORDER);
  }

  private unmatched(row: number, column: number, height: number, width: number): number {
    const source = this.translationModel.source.unmatched;
    const target = this.translationModel.target.unmatched;
    return source[row + height]! - source[row]! + target[column + width]! - target[column]!;
  }

  /** Adds the matches one by one, each discounted by the chance that its tokens are already taken. */
  private gain(row: number, column: number, height: number, width: number, freeOrder: number): number {
    const { source, target } = this.bitext;
    const sourceStart = source.starts[row]!;
    const targetStart = target.starts[column]!;
    const sourceSize = source.starts[row + height]! - sourceStart;
    const targetSize = target.starts[column + width]! - targetStart;
    const { sourceFree, targetFree } = this;
    sourceFree.fill(1, 0, sourceSize);
    targetFree.fill(1, 0, targetSize);

    const size = (sourceSize + targetSize) / 2;
    const drift = DRIFT + DRIFT_TOKENS / size;
    const sourceStep = 1 / (sourceSize * drift);
    const targetStep = 1 / (targetSize * drift);
    const anywhere = freeOrder / size;
    // Divided by about the mean of 1 / (1 + d²) over all pairs of places, so that order is neutral by chance.
    const inPlace = ((1 - freeOrder) * (1 + 1 / (2.9 * drift))) / size;

    let sum = 0;
    for (let i = row; i < row + height; i++) {
      const { start, end, sourceTokens, targetTokens, odds } = this.rows[i % LONGEST_SIDE]!;
      for (let j = column; j < column + width; j++) {
        let product = 1;
        for (let k = start[j]!, last = end[j]!; k < last; k++) {
          const u = sourceTokens[k]! - sourceStart;
          const v = targetTokens[k]! - targetStart;
          const distance = (u + 0.5) * sourceStep - (v + 0.5) * targetStep;
          const place = anywhere + inPlace / (1 + distance * distance);
          const growth = 1 + odds[k]! * place * sourceFree[u]! * targetFree[v]!;
          const shrink = 1 / growth;
          sourceFree[u]! *= shrink;
          targetFree[v]! *= shrink;
          product *= growth;
        }
        sum += Math.log(Math.min(product, Number.MAX_VALUE));
      }
    }
    return sum;
  }

  private matches(i: number, j: number): RowMatches {
    const row = this.rows[i % LONGEST_SIDE]!;
    if (row.madeFor[j] !== i) this.findMatches(row, i, j);
    return row;
  }

  private findMatches(row: RowMatches, i: number, j: number): void {
    const { source, target } = this.bitext;
    const { pairCounts, links } = this.translationModel;
    const sourceFactor = this.translationModel.source.factor;
    const targetFactor = this.translationModel.target.factor;
    const { index } = row;
    if (row.sentence !== i) {
      index.load(source.starts[i]!, source.starts[i + 1]!);
      row.sentence = i;
      row.size = 0;
    }
    const leastOdds =
      (LEAST_MATCH *
        (source.starts[i + 1]! - source.starts[i]! + target.starts[j + 1]! - target.starts[j]!)) /
      2;
    row.start[j] = row.size;
    for (let v = target.starts[j]!, end = target.starts[j + 1]!; v < end; v++) {
      for (let k = index.first[target.tokens[v]!]!; k >= 0; k = index.next[k]!) {
        const u = index.token[k]!;
        const pair = index.pair[k]!;
        let seen = pairCounts[pair]!;
        if (links.source.pair[u] === pair) seen -= links.source.weight[u]!;
        if (links.target.pair[v] === pair && links.partner[u] !== v) seen -= links.target.weight[v]!;
        const odds = seen * sourceFactor[u]! * targetFactor[v]!;
        if (odds < leastOdds) continue;
        if (row.size === row.odds.length) {
          row.sourceTokens = withRoom(row.sourceTokens, row.size + 1);
          row.targetTokens = withRoom(row.targetTokens, row.size + 1);
          row.odds = withRoom(row.odds, row.size + 1);
        }
        row.sourceTokens[row.size] = u;
        row.targetTokens[row.size] = v;
        row.odds[row.size++] = odds;
      }
    }
    row.end[j] = row.size;
    row.madeFor[j] = i;
    row.gain[j] = this.gain(i, j, 1, 1, 1);
    let matched = 0;
    for (let u = source.starts[i + 1]! - source.starts[i]! - 1; u >= 0; u--)
      matched += 1 - this.sourceFree[u]!;
    row.matched[j] = matched;
  }
}
