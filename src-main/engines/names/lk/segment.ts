import { prefetch } from '../prefetch.ts';
import type { Grams } from './grams.ts';
import { leastDistance } from './signature.ts';
import type { Words } from './words.ts';

/** The table has a bucket for about this many grams. */
const GRAMS_PER_BUCKET = 8;

/** A word's place in its segment takes two bytes, and adding a word never repacks more words than this. */
export const SEGMENT_SIZE = 1 << 16;

/**
 * The words of each gram, for a run of word numbers, counted from `first`. Bucket `b` holds `words[starts[b]]` up to
 * `words[starts[b + 1]]`. The grams are not kept: two that share a bucket only bring a few candidates more.
 */
export interface Segment {
  readonly first: number;
  readonly end: number;
  /** A hash shifted right by this is its bucket. */
  readonly shift: number;
  readonly starts: Int32Array;
  readonly words: Uint16Array;
}

/** Packs the words from `first` up to `end`, by counting sort. */
export function packSegment(source: Words, grams: Grams, first: number, end: number): Segment {
  const total = (end - first) * grams.count;
  const shift = Math.min(31, Math.clz32(total / GRAMS_PER_BUCKET));
  const starts = new Int32Array(2 ** (32 - shift) + 1);
  const words = new Uint16Array(total + 1);
  const letters = source.letters.values;
  const bounds = source.starts.values;
  for (let word = first; word < end; word++) {
    const hashes = grams.of(letters, bounds[word]!, bounds[word + 1]!);
    for (let gram = 0; gram < hashes.length; gram++) starts[hashes[gram]! >>> shift]!++;
  }
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket]! += starts[bucket - 1]!;
  for (let word = end - 1; word >= first; word--) {
    const hashes = grams.of(letters, bounds[word]!, bounds[word + 1]!);
    for (let gram = 0; gram < hashes.length; gram++) words[--starts[hashes[gram]! >>> shift]!] = word - first;
  }
  return { first, end, shift, starts, words };
}

/** All zero between calls of `vote`. */
const votes = new Uint16Array(SEGMENT_SIZE);

/** Where `vote` leaves the numbers of the words that it chooses. */
export const candidates = new Int32Array(SEGMENT_SIZE);

interface GramQuery {
  /** The query's grams, each of which votes for the words that have it. */
  readonly hashes: Int32Array;
  readonly needed: number;
  /** A word whose signature is over `limit` edits from this one gets no votes. */
  readonly signature: number;
  readonly limit: number;
}

/** Puts the words of a segment that get the votes needed into `candidates`, and returns how many they are. */
export function vote(
  segment: Segment,
  signatures: Int32Array,
  { hashes, needed, signature, limit }: GramQuery,
): number {
  const { first, shift, starts, words } = segment;
  for (let gram = 0; gram < hashes.length; gram++) prefetch(words, starts[hashes[gram]! >>> shift]!);
  let voted = 0;
  for (let gram = 0; gram < hashes.length; gram++) {
    const bucket = hashes[gram]! >>> shift;
    for (let at = starts[bucket]!, end = starts[bucket + 1]!; at < end; at++) {
      const word = words[at]!;
      if (leastDistance(signature, signatures[first + word]!) > limit) continue;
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
