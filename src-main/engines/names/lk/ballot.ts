import { readAhead } from '../read-ahead.ts';
import { leastDistance } from './signature.ts';
import { SEGMENT_SIZE, type Segment } from './segment.ts';

/** All zero between ballots. */
const votes = new Uint16Array(SEGMENT_SIZE);

/** Where `vote` leaves the numbers of the words that it chooses. */
export const candidates = new Int32Array(SEGMENT_SIZE);

export interface Ballot {
  /** The query's grams, each of which votes for the words that have it. */
  readonly hashes: Int32Array;
  readonly needed: number;
  /** A word whose outline is over `limit` edits from this one gets no votes. */
  readonly outline: number;
  readonly limit: number;
}

/** Counts the words of a segment that get the votes needed. */
export function vote(
  segment: Segment,
  outlines: Int32Array,
  { hashes, needed, outline, limit }: Ballot,
): number {
  const { first, shift, starts, words } = segment;
  for (let gram = 0; gram < hashes.length; gram++) readAhead(words, starts[hashes[gram]! >>> shift]!);
  let voted = 0;
  for (let gram = 0; gram < hashes.length; gram++) {
    const bucket = hashes[gram]! >>> shift;
    for (let at = starts[bucket]!, end = starts[bucket + 1]!; at < end; at++) {
      const word = words[at]!;
      if (leastDistance(outline, outlines[first + word]!) > limit) continue;
      if (votes[word]!++ === 0) candidates[voted++] = word;
    }
  }
  let chosen = 0;
  for (let at = 0; at < voted; at++) {
    const word = candidates[at]!;
    if (votes[word]! >= needed) candidates[chosen++] = first + word;
    votes[word] = 0;
  }
  return chosen;
}
