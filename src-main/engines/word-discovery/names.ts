import { LONGEST_NAME, NAME_LINK } from './capitals.ts';
import { NAME, type Chains } from './chains.ts';
import { BEFORE } from './corpus.ts';
import { PairNumbering } from '../collections/pair-numbering.ts';

export interface Capitals {
  /** For each syllable, whether it is mostly capitalised inside a sentence. */
  readonly isProper: readonly boolean[];
  /** The pairs of syllables that are capitalised together inside a sentence. */
  readonly namePairs: PairNumbering;
}

export function countCapitals({ corpus, blocks, syllableOf }: Chains): Capitals {
  const votes = corpus.spellings.map(({ shape }) => ({ lower: -1, capital: 1, upper: 0 })[shape]);
  const balance = new Int32Array(corpus.keys.length);
  const namePairs = new PairNumbering();
  for (const { tokens, links } of blocks) {
    for (let at = 1; at < tokens.length; at++) {
      if ((tokens[at]! & 3) === BEFORE.start) continue;
      const syllable = syllableOf[tokens[at]! >> 2]!;
      balance[syllable]! += votes[tokens[at]! >> 2]!;
      if (continuesName(tokens, links, at) && (tokens[at - 1]! & 3) !== BEFORE.start)
        namePairs.add(syllableOf[tokens[at - 1]! >> 2]!, syllable);
    }
  }
  return { isProper: Array.from(balance, (sum) => sum > 0), namePairs };
}

/** Joins each run of capitals, less an everyday word that starts the sentence and a title that follows the name. */
export function joinNames(chains: Chains, { isProper, namePairs }: Capitals, odds?: Float64Array): void {
  const { corpus, blocks, pairs, syllableOf } = chains;
  for (const { tokens, links, joins } of blocks) {
    const syllable = (at: number): number => syllableOf[tokens[at]! >> 2]!;
    const startsTitle = (at: number): boolean => {
      if (!odds || at + 1 === tokens.length || (tokens[at + 1]! & 3) !== BEFORE.space) return false;
      const pair = pairs.find(syllable(at), syllable(at + 1));
      const isLower = corpus.spellings[tokens[at + 1]! >> 2]!.shape === 'lower';
      return pair >= 0 && isLower && !joins[at + 2] && odds[pair]! > NAME_LINK;
    };
    for (let start = 0, last = 0; start < tokens.length; start = ++last) {
      while (continuesName(tokens, links, last + 1)) last++;
      if (last === start) continue;
      const isEveryday =
        (tokens[start]! & 3) === BEFORE.start &&
        !isProper[syllable(start)] &&
        namePairs.find(syllable(start), syllable(start + 1)) < 0;
      const first = isEveryday ? start + 1 : start;
      const end = startsTitle(last) ? last : last + 1;
      if (end === last) joins[last + 1] = 1;
      if (end - first <= LONGEST_NAME) joins.fill(1, first + 1, end);
    }
  }
}

function continuesName(tokens: Int32Array, links: Int32Array, at: number): boolean {
  return (
    at < links.length && links[at] === NAME && links[at - 1] === NAME && (tokens[at]! & 3) === BEFORE.space
  );
}
