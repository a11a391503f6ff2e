import { getOrAdd } from '../../../collections/maps.ts';
import { Tally } from '../tally.ts';
import type { Sample } from './samples.ts';

/** How many observations the prior is worth, for each letter. */
const PRIOR_STRENGTH = 1;
/** The prior for the length of a letter's output falls by this factor with each character off the mean. */
const LENGTH_DECAY = 0.15;
const UNSEEN = 0;

/**
 * Every way to give each letter of a sample a piece of its target. The edge for letter i, taking k characters
 * from place j, has the index (i · (characters + 1) + j) · span + k.
 */
export interface Grid {
  readonly letters: readonly number[];
  readonly characters: number;
  readonly pieces: Int32Array;
  /** By j · span + k. */
  readonly priors: Float64Array;
  /** The log probability of the target if it has nothing to do with the name. */
  readonly chance: number;
}

/** How often each letter is written as each piece of text. */
export class PieceTable {
  /** One more than the longest piece. */
  readonly span: number;
  private readonly lengthPriors: readonly number[];
  private readonly characters = new Tally<string>();
  private readonly meanLength: number;
  private readonly letterIds = new Map<string, number>();
  /** For each piece of text, the index in `counts` of each letter's count. */
  private readonly texts = new Map<string, Map<number, number>>();
  private readonly counts: number[] = [0];
  private readonly totals: number[] = [];

  constructor(samples: readonly Sample[]) {
    let letters = 0;
    for (const { words, target } of samples) {
      for (const word of words) letters += word.length;
      for (const character of target) this.characters.add(character);
    }
    const ratio = this.characters.total / letters;
    this.meanLength = this.characters.total / samples.length;
    this.span = Math.min(9, Math.round(2 * ratio) + 3);
    const decay = LENGTH_DECAY ** (1 / Math.max(1, ratio));
    const shares = Array.from({ length: this.span }, (_, length) => decay ** Math.abs(length - ratio));
    const sum = shares.reduce((a, b) => a + b);
    this.lengthPriors = shares.map((share) => share / sum);
  }

  /** Only a `counted` grid may be passed to `add`; the others leave the table as small as it is. */
  grid({ words, target }: Sample, counted: boolean): Grid {
    const { span } = this;
    const letters = words
      .flat()
      .map((letter) => getOrAdd(this.letterIds, letter, () => this.totals.push(0) - 1));
    const row = (target.length + 1) * span;
    const pieces = new Int32Array(letters.length * row);
    const priors = new Float64Array(row);
    const shares = target.map((character) => this.characters.count(character) / this.characters.total);
    for (let j = 0; j <= target.length; j++) {
      let text = '';
      let share = 1;
      for (let k = 0; k < span && j + k <= target.length; k++) {
        priors[j * span + k] = share * this.lengthPriors[k]!;
        const ids = counted ? getOrAdd(this.texts, text, () => new Map()) : this.texts.get(text);
        for (let i = 0; ids && i < letters.length; i++) {
          let id = ids.get(letters[i]!);
          if (id === undefined && counted) ids.set(letters[i]!, (id = this.counts.push(0) - 1));
          pieces[i * row + j * span + k] = id ?? UNSEEN;
        }
        text += target[j + k];
        share *= shares[j + k]!;
      }
    }
    // Characters by their frequency, and a length by Poisson's law.
    const chance = shares.reduce((sum, share, j) => sum + Math.log((share * this.meanLength) / (j + 1)), 0);
    return { letters, characters: target.length, pieces, priors, chance: chance - this.meanLength };
  }

  /** Writes the probability of each edge. */
  weigh({ letters, pieces, priors }: Grid, edges: Float64Array): void {
    for (let i = 0, edge = 0; i < letters.length; i++) {
      const scale = 1 / (this.totals[letters[i]!]! + PRIOR_STRENGTH);
      for (let place = 0; place < priors.length; place++, edge++) {
        edges[edge] = (Math.max(0, this.counts[pieces[edge]!]!) + PRIOR_STRENGTH * priors[place]!) * scale;
      }
    }
  }

  add({ letters, pieces, priors }: Grid, expectedCounts: Float32Array, sign: 1 | -1): void {
    for (let edge = 0; edge < expectedCounts.length; edge++) {
      if (expectedCounts[edge] === 0) continue;
      this.counts[pieces[edge]!]! += sign * expectedCounts[edge]!;
      this.totals[letters[Math.floor(edge / priors.length)]!]! += sign * expectedCounts[edge]!;
    }
  }
}
