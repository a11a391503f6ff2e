import { vietnameseSyllable } from '../text/vietnamese.ts';
import { continuesWord } from './capitals.ts';
import { BEFORE, NUMBER, type Corpus } from './corpus.ts';
import type { WordMethod } from './methods.ts';
import { PairNumbering } from '../collections/pair-numbering.ts';
import type { Round } from './model.ts';

/** In place of a pair's number: the token is a syllable, but the first of its phrase. */
export const FIRST = -1;
/** The token is a number or an impossible syllable, or is dropped with one. */
export const SKIPPED = -2;
/** The token is capitalised as a part of a name. */
export const NAME = -3;

export interface Block {
  readonly tokens: Int32Array;
  /** For each token, the number of the pair that it ends, or the reason why there is none. */
  readonly links: Int32Array;
  /** 1 where a token is in one word with the token before it. The methods fill it in. */
  readonly joins: Uint8Array;
}

/** The corpus cut into phrases. A phrase is a chain of syllables, each linked to the one before by a numbered pair. */
export interface Chains {
  readonly corpus: Corpus;
  readonly blocks: readonly Block[];
  readonly pairs: PairNumbering;
  /** The syllable of each spelling. */
  readonly syllableOf: Int32Array;
  readonly isVietnamese: boolean;
  /** For each syllable, whether it passes the check. */
  readonly isPossible: readonly boolean[];
}

/**
 * Cuts at punctuation, numbers and names. Threshold cutting takes any capital inside a sentence for a name, and drops
 * a phrase with an impossible syllable. The statistical method loses less: a name takes two capitals in a row, and an
 * impossible syllable only ends its phrase.
 */
export function cutPhrases(corpus: Corpus, method: WordMethod): Chains {
  const isVietnamese = corpus.isVietnamese();
  const isPossible = corpus.keys.map(
    (key, id) => id !== NUMBER && (!isVietnamese || !!vietnameseSyllable(key)),
  );
  const syllableOf = Int32Array.from(corpus.spellings, ({ syllable }) => syllable);
  const shapes = corpus.spellings.map(({ shape }) => shape);
  const pairs = new PairNumbering();

  const blocks = corpus.blocks().map((tokens): Block => {
    const links = new Int32Array(tokens.length);
    const isCapital = (at: number): boolean => shapes[tokens[at]! >> 2] === 'capital';
    const follows = (at: number): boolean => at < tokens.length && (tokens[at]! & 3) === BEFORE.space;
    const isName = (at: number): boolean =>
      (follows(at + 1) && isCapital(at + 1)) ||
      (follows(at) && isCapital(at - 1)) ||
      (method === 'published' && (tokens[at]! & 3) !== BEFORE.start);

    for (let at = 0; at < tokens.length; at++) {
      if (isCapital(at) && isName(at)) links[at] = NAME;
      else if (!isPossible[syllableOf[tokens[at]! >> 2]!]) links[at] = SKIPPED;
      else links[at] = FIRST;
    }
    if (method === 'published') dropImpossiblePhrases(tokens, links);
    for (let at = 1; at < tokens.length; at++) {
      if (links[at] !== FIRST || links[at - 1]! < FIRST || !follows(at)) continue;
      const previous = tokens[at - 1]! >> 2;
      const spelling = tokens[at]! >> 2;
      if (continuesWord(shapes[previous]!, shapes[spelling]!))
        links[at] = pairs.add(syllableOf[previous]!, syllableOf[spelling]!);
    }
    return { tokens, links, joins: new Uint8Array(tokens.length) };
  });
  return { corpus, blocks, pairs, syllableOf, isVietnamese, isPossible };
}

function dropImpossiblePhrases(tokens: Int32Array, links: Int32Array): void {
  const isInside = (at: number): boolean => links[at] !== NAME && tokens[at]! >> 2 !== NUMBER;
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    if (!isInside(start)) continue;
    while (end < tokens.length && isInside(end) && (tokens[end]! & 3) === BEFORE.space) end++;
    if (links.subarray(start, end).includes(SKIPPED)) links.fill(SKIPPED, start, end);
  }
}

/** Called after each round, with the share of the method's work that is done. */
export type OnRound = (round: Round, done: number) => void;

/** What a method finds, besides the joins that it sets in the chains. */
export interface PairScores {
  /** For each pair, what it adds to the ranking score of a word that holds it, in log odds. */
  readonly rankOdds: Float64Array;
  /** For each pair, the log odds that it is a word. Without them, the words' counts give the odds. */
  readonly odds?: Float64Array;
  /** For each pair that is never joined but comes close, the share of its occurrences at which it may be a word. */
  readonly nearMisses?: Float64Array;
  /** For each syllable, its part in the log odds of a pair that was never seen. */
  readonly unseen?: {
    readonly leading: Float64Array;
    readonly trailing: Float64Array;
    readonly stranger: number;
  };
}
