import { withRoom } from '../collections/arrays.ts';
import { FIRST, type Block, type Chains } from './chains.ts';
import type { Counts } from './counts.ts';
import { PairNumbering } from '../collections/pair-numbering.ts';

/** How often two words must stand together, and at what share of the rarer one's occurrences. */
const FEWEST_COOCCURRENCES = 5;
const LEAST_SHARE = 0.4;
/** Two words of two syllables are more often a set phrase than a word, so they need more. */
const LEAST_BOND = { three: 0.01, four: 0.1 };

/**
 * Joins two neighbouring words into one of three or four syllables where one of them hardly occurs without the other.
 * A word is numbered as its pair is, or by the complement of its one syllable.
 */
export function joinLongWords(chains: Chains, counts: Counts): void {
  const { blocks, pairs, syllableOf } = chains;
  const [alone, joined] = [new Int32Array(counts.syllables.counts.length), new Int32Array(pairs.size)];
  const eachWord = (
    { tokens, links, joins }: Block,
    visit: (at: number, word: number, previous?: number) => void,
  ): void => {
    for (let at = 0, previous = 0; at < links.length; at++) {
      if (links[at]! < FIRST) continue;
      const isPair = at + 1 < links.length && joins[at + 1] === 1;
      const word = isPair ? links[at + 1]! : ~syllableOf[tokens[at]! >> 2]!;
      const mayJoin =
        links[at]! >= 0 &&
        (word >= 0 || previous >= 0) &&
        counts.pairs.counts[links[at]!]! >= FEWEST_COOCCURRENCES;
      visit(at, word, mayJoin ? previous : undefined);
      previous = word;
      if (isPair) at++;
    }
  };
  for (const block of blocks)
    eachWord(block, (_, word) => void (word < 0 ? alone[~word]!++ : joined[word]!++));
  const countOf = (word: number): number => (word < 0 ? alone[~word]! : joined[word]!);

  const candidates = new PairNumbering();
  let cooccurrences = new Int32Array(256);
  for (const block of blocks) {
    eachWord(block, (at, word, previous) => {
      if (previous === undefined) return;
      // The words co-occur no more often than the syllables between them do.
      const rarer = Math.min(countOf(previous), countOf(word));
      if (rarer < FEWEST_COOCCURRENCES || counts.pairs.counts[block.links[at]!]! < LEAST_SHARE * rarer)
        return;
      const candidate = candidates.add(previous, word);
      (cooccurrences = withRoom(cooccurrences, candidates.size))[candidate]!++;
    });
  }

  for (const block of blocks) {
    let lastJoined = -Infinity;
    eachWord(block, (at, word, previous) => {
      if (previous === undefined || at - lastJoined <= (previous < 0 ? 1 : 2)) return;
      if (counts.pairs.counts[block.links[at]!]! < LEAST_SHARE * Math.min(countOf(previous), countOf(word)))
        return;
      const candidate = candidates.find(previous, word);
      const syllables = previous < 0 || word < 0 ? 3 : 4;
      if (candidate < 0 || !isBound(cooccurrences[candidate]!, countOf(previous), countOf(word), syllables))
        return;
      block.joins[at] = 1;
      lastJoined = at;
    });
  }
}

/** The rarer word must mostly stand with the other, and the other must not be one that stands with anything. */
function isBound(cooccurrences: number, one: number, other: number, syllables: number): boolean {
  const ofRarer = cooccurrences / (Math.min(one, other) + 2);
  const ofCommoner = cooccurrences / Math.max(one, other);
  const least = syllables === 3 ? LEAST_BOND.three : LEAST_BOND.four;
  return (
    cooccurrences >= FEWEST_COOCCURRENCES && ofRarer >= LEAST_SHARE && ofRarer ** 3 * ofCommoner >= least
  );
}
