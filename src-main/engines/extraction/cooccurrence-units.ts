import { placesOf } from '../collections/arrays.ts';
import type { Span } from '../text/span.ts';
import type { Group } from './corpus/groups.ts';
import type { Side } from './corpus/side.ts';

/** A word group must be seen at least this often. */
const LEAST_GROUP_COUNT = 3;
const LONGEST_GROUP = 4;

/** The words, and the unbroken groups of words, that may be headwords or translations. */
export interface Units {
  readonly all: readonly Group[];
  /** For each length from 1, the number of the unit that starts at each position, or -1. */
  readonly startingAt: readonly Int32Array[];
}

/**
 * The words and word groups of one side. A group lies within one
 * of `segments`, crosses no punctuation, and has a content word at each end, which keeps out `of the`.
 */
export function findUnits(side: Side, segments: readonly Span[]): Units {
  const kindAt = (position: number): string => side.forms[side.formAt[position]!]!.kind;
  const baseAt = side.formAt.map((_, position) => side.analysisOf(position).lemma.number);
  const all: Group[] = [];
  const startingAt: Int32Array[] = [];
  // A group is frequent only if it begins with a frequent shorter one, so each length extends the one before.
  let shorter = new Int32Array(baseAt.length);
  for (let length = 1; length <= LONGEST_GROUP; length++) {
    const numbers = new Map<number, number>();
    const groupAt = new Int32Array(baseAt.length).fill(-1);
    for (const { start, end } of segments) {
      for (let first = start, last = start + length - 1; last < end; first++, last++) {
        if (shorter[first]! < 0 || kindAt(last) === 'number') continue;
        if (length > 1 && (!side.followsWord(last) || kindAt(first) !== 'content')) continue;
        const key = shorter[first]! * side.lemmas.length + baseAt[last]!;
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        groupAt[first] = numbers.get(key)!;
      }
    }
    const positionsOf = placesOf(groupAt, numbers.size);
    const unitAt = new Int32Array(baseAt.length).fill(-1);
    for (let group = 0; group < numbers.size; group++) {
      const positions = positionsOf(group);
      const isFrequent = positions.length >= LEAST_GROUP_COUNT;
      if (!isFrequent) for (const position of positions) groupAt[position] = -1;
      if (length > 1 && !(isFrequent && kindAt(positions[0]! + length - 1) === 'content')) continue;
      for (const position of positions) unitAt[position] = all.length;
      all.push({ length, positions });
    }
    startingAt.push(unitAt);
    shorter = groupAt;
  }
  return { all, startingAt };
}
