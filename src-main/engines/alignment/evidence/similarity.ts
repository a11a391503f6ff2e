import { lowerBound } from '../../collections/arrays.ts';
import type { Bitext } from './terms.ts';
import type { TranslationModel } from './translation-model.ts';

/** A match that changes the odds by less than this share is not worth its time. */
const LEAST_ODDS = 0.5;

/**
 * What shared words say for one source sentence against many target sentences at once. It is cruder than
 * `WordScorer`, but goes through an index, so a sentence that shares nothing costs nothing.
 */
export class RowSimilarity {
  /** The log odds gained by each target sentence. */
  readonly gains: Float32Array;
  /** The first `touchedCount` of these are the target sentences whose gain is not 0. */
  readonly touched: Int32Array;
  touchedCount = 0;
  private readonly bitext: Bitext;
  private readonly translationModel: TranslationModel;
  /** The serial numbers of the last token to match in each target sentence, and of the last row to use each term. */
  private readonly lastToken: Int32Array;
  private readonly lastRow: Int32Array;
  private serial = 0;

  constructor(bitext: Bitext, translationModel: TranslationModel) {
    this.bitext = bitext;
    this.translationModel = translationModel;
    this.gains = new Float32Array(bitext.target.sentenceCount);
    this.touched = new Int32Array(bitext.target.sentenceCount);
    this.lastToken = new Int32Array(bitext.target.sentenceCount).fill(-1);
    this.lastRow = new Int32Array(bitext.target.terms.length).fill(-1);
  }

  /** Words in more than `mostSentences` target sentences are passed over. */
  load(row: number, startColumn: number, endColumn: number, mostSentences: number): void {
    const { lastRow } = this;
    const { source, target } = this.bitext;
    const { table, pairCounts, links } = this.translationModel;
    const { starts, items } = target.postings;
    while (this.touchedCount > 0) this.gains[this.touched[--this.touchedCount]!] = 0;

    const rowSerial = ++this.serial;
    const size = source.starts[row + 1]! - source.starts[row]!;
    for (let token = source.starts[row]!; token < source.starts[row + 1]!; token++) {
      const term = source.tokens[token]!;
      const tokenSerial = ++this.serial;
      const factor = this.translationModel.source.factor[token]! / size;
      for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
        const partner = table.targets[pair]!;
        const end = starts[partner + 1]!;
        if (lastRow[partner] === rowSerial || end - starts[partner]! > mostSentences) continue;
        const seen =
          pairCounts[pair]! - (links.source.pair[token] === pair ? links.source.weight[token]! : 0);
        const odds = seen * factor * this.translationModel.target.termFactor[partner]!;
        if (odds < LEAST_ODDS) continue;
        lastRow[partner] = rowSerial;
        this.spread(
          Math.log(1 + odds),
          tokenSerial,
          lowerBound(items, startColumn, starts[partner]!, end),
          end,
          endColumn,
        );
      }
    }
  }

  /** Gives a token's gain to the sentences in a stretch of the postings, unless it has matched there already. */
  private spread(gain: number, token: number, start: number, end: number, endColumn: number): void {
    const { gains, lastToken } = this;
    const { items } = this.bitext.target.postings;
    for (let k = start; k < end && items[k]! < endColumn; k++) {
      const column = items[k]!;
      if (lastToken[column] === token) continue;
      lastToken[column] = token;
      if (gains[column] === 0) this.touched[this.touchedCount++] = column;
      gains[column]! += gain;
    }
  }
}
