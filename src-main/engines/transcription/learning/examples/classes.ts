import { addTo } from '../../../collections/maps.ts';
import type { Element } from '../rule.ts';
import { EDGE, type Word } from './words.ts';

export interface LetterClass extends Element {
  /** One byte for each letter's number, the edge included, and a last zero for places beyond the edge. */
  readonly members: Uint8Array;
}

/**
 * Spectral partitioning of the letters into two groups that tend to alternate in words: in an alphabet, the vowels
 * and the consonants. The smaller group comes first; a third class is the larger group or an edge.
 */
export function induceClasses(words: readonly Word[], size: number): LetterClass[] {
  const neighbours = Array.from({ length: size }, () => new Map<number, number>());
  for (const { letters } of words) {
    for (let at = 1; at < letters.length; at++) {
      const [a, b] = [letters[at - 1]!, letters[at]!];
      if (a === b) continue;
      addTo(neighbours[a]!, b, 1);
      addTo(neighbours[b]!, a, 1);
    }
  }
  const sides = alternation(neighbours);
  const groups = [1, -1].map((sign) =>
    Uint8Array.from({ length: size + 1 }, (_, letter) =>
      Number(letter !== EDGE && letter < size && (sides[letter]! > 0 ? 1 : -1) === sign),
    ),
  );
  const [few, many] = groups.sort((a, b) => countMembers(a) - countMembers(b));
  if (countMembers(few!) < 2) return [];
  return [few!, many!, many!.with(EDGE, 1)].map((members) => ({
    members,
    letters: [...members.keys()].filter((letter) => members[letter]),
    isClass: true,
  }));
}

/** Power iteration for the lowest eigenvector of the random walk between neighbours, whose sign tends to alternate. */
function alternation(neighbours: readonly ReadonlyMap<number, number>[]): number[] {
  let sides = neighbours.map((_, letter): number => (letter === 1 ? 1 : 0));
  for (let round = 0; round < 100; round++) {
    const next = neighbours.map((counts, letter) => {
      let sum = 0;
      let total = 0;
      for (const [other, count] of counts) {
        sum += count * sides[other]!;
        total += count;
      }
      return sides[letter]! - sum / (total || 1);
    });
    const largest = next.reduce((most, side) => Math.max(most, Math.abs(side)), 0) || 1;
    sides = next.map((side) => side / largest);
  }
  return sides;
}

function countMembers(members: Uint8Array): number {
  return members.reduce((a, b) => a + b, 0);
}
