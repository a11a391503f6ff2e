import { makeRandom } from './random.ts';
import { entry } from './tally.ts';
import { EDGE, type Word } from './words.ts';

const MAX_FAMILIES = 16;
const WORDS_A_FAMILY = 1500;
const SORTING_ROUNDS = 12;
const SMOOTHING = 0.1;

/**
 * Sorts words into families that are spelt alike, which in a mixed list are roughly its languages. Each family
 * is a distribution of letter pairs, and words move to the family that explains them best.
 */
export function findFamilies(words: readonly Word[], size: number): Word[][] {
  const count = Math.min(MAX_FAMILIES, Math.floor(words.length / WORDS_A_FAMILY));
  if (count < 2) return [[...words]];
  const numbers = new Map<number, number>();
  const pairs = words.map(({ letters }) =>
    [...letters, EDGE].map((letter, at) =>
      entry(numbers, (letters[at - 1] ?? EDGE) * size + letter, () => numbers.size),
    ),
  );
  const random = makeRandom();
  const homes = words.map(() => Math.floor(random() * count));
  const scores = new Float64Array(count);

  for (let round = 0; round < SORTING_ROUNDS; round++) {
    const shares = new Float64Array(numbers.size * count).fill(SMOOTHING);
    const totals = new Float64Array(count).fill(SMOOTHING * numbers.size);
    pairs.forEach((own, word) => {
      for (const pair of own) shares[pair * count + homes[word]!]!++;
      totals[homes[word]!]! += own.length;
    });
    const logs = shares.map((share, at) => Math.log(share / totals[at % count]!));
    pairs.forEach((own, word) => {
      scores.fill(0);
      for (const pair of own) {
        for (let family = 0; family < count; family++) scores[family]! += logs[pair * count + family]!;
      }
      for (let family = 0; family < count; family++) {
        if (scores[family]! > scores[homes[word]!]!) homes[word] = family;
      }
    });
  }
  return [...Map.groupBy(words, (_, word) => homes[word]!).values()];
}
