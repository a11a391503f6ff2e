import { lookUp, placesOf, tabulate } from '../../collections/arrays.ts';
import type { Side } from './side.ts';

/** An unbroken run of words, by the positions at which it starts. */
export interface Group {
  readonly length: number;
  readonly positions: Int32Array;
}

const LONGEST_GROUP = 5;

/**
 * Frequent n-grams: the runs of two or more lemmas that are seen at least `least` times, and cross no mark or number.
 */
export function* frequentGroups(side: Side, least: number): Generator<Group> {
  const lemmaOfForm = tabulate(side.forms, ({ kind, analyses }) =>
    kind === 'number' ? -1 : analyses[0]!.lemma.number,
  );
  const lemmaAt = lookUp(lemmaOfForm, side.formAt);
  const positionsOf = placesOf(lemmaAt, side.lemmas.length);
  // The lemma of each word that may continue a run, with -1 after the last.
  const joinedAt = new Int32Array(lemmaAt.length + 1).fill(-1);
  for (let position = 0; position < lemmaAt.length; position++)
    if (side.followsWord(position)) joinedAt[position] = lemmaAt[position]!;
  const pending: Group[] = side.lemmas
    .map(({ number }) => ({ length: 1, positions: positionsOf(number) }))
    .filter(({ positions }) => positions.length >= least);
  // By the lemma that comes next: first how often it does, then where its next position goes.
  const counts = new Int32Array(side.lemmas.length);
  for (let group = pending.pop(); group; group = pending.pop()) {
    const { length, positions } = group;
    if (length > 1) yield group;
    if (length === LONGEST_GROUP) continue;
    const seen: number[] = [];
    for (const position of positions) {
      const next = joinedAt[position + length]!;
      if (next >= 0 && counts[next]!++ === 0) seen.push(next);
    }
    const longer = new Map<number, Int32Array>();
    for (const next of seen) {
      if (counts[next]! >= least) longer.set(next, new Int32Array(counts[next]!));
      counts[next] = 0;
    }
    if (longer.size === 0) continue;
    for (const position of positions) {
      const next = joinedAt[position + length]!;
      const places = longer.get(next);
      if (places) places[counts[next]!++] = position;
    }
    for (const [next, places] of longer) {
      counts[next] = 0;
      pending.push({ length: length + 1, positions: places });
    }
  }
}

/** A run of words that has the same neighbour at this share of its places is a piece of a longer phrase. */
const FRAGMENT = 0.7;

/** Whether one content word usually stands at this offset. `border` is the offset of the later of the two. */
export function hasFixedNeighbour(
  side: Side,
  positions: Int32Array,
  offset: number,
  border: number,
): boolean {
  const stemAt = (position: number): number =>
    side.followsWord(position + border) ? side.stemAt[position + offset]! : -1;
  // The Boyer-Moore majority vote finds the only possible candidate without a table of counts.
  let [leader, lead] = [positions[0]!, 0];
  for (const position of positions) {
    if (lead === 0) leader = position;
    lead += stemAt(position) === stemAt(leader) ? 1 : -1;
  }
  if (stemAt(leader) < 0 || side.analysisOf(leader + offset).kind !== 'content') return false;
  let count = 0;
  for (const position of positions) if (stemAt(position) === stemAt(leader)) count++;
  return count >= FRAGMENT * positions.length;
}
