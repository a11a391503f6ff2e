import type { SpellingVariety } from '../languages/spellings.ts';
import { hasCapital } from '../morphology/letter-case.ts';
import { swapped, type Speller } from '../spelling/index.ts';

export type VarietyId = SpellingVariety['id'];

export interface Variety extends SpellingVariety {
  readonly speller: () => Speller;
}

/** One word, such as `grey`, may be a writer's slip. It takes this many more to overrule the usual variety. */
const LEAD = 2;
/** A text lacks a letter if fewer of its distinct words have it. With ё throughout, about one in 25 does. */
const STRAY_SHARE = 1 / 200;
/** A text with fewer distinct words may lack a letter by chance. */
const FEWEST_WORDS = 100;

/**
 * The variety that a text is written in: the one that rejects the fewest telling words. A word is telling if one variety
 * accepts it, and another only with some of the `differences`. So words that a dictionary merely lacks have no say.
 */
export function detectVariety(
  spellings: Iterable<string>,
  varieties: readonly Variety[],
  differences = '',
): Variety | undefined {
  if (varieties.length < 2) return varieties[0];
  const words = [...spellings].filter((word) => !hasCapital(word));
  const lacking = varieties.find(
    ({ respells, like }) =>
      respells &&
      !like &&
      words.length >= FEWEST_WORDS &&
      words.filter((word) => word.includes(respells[0])).length < words.length * STRAY_SHARE,
  );
  if (lacking || !differences) return lacking ?? varieties[0];

  const pairs = differences.split(' ').map((pair) => pair.split('~') as [string, string]);
  const spellers = varieties.map(({ speller }) => speller());
  const rejected = varieties.map(() => 0);
  for (const word of words) {
    const verdicts = spellers.map((speller) => speller.accepts(word));
    if (!verdicts.includes(true) || !verdicts.includes(false)) continue;
    const twins = pairs.flatMap(([one, other]) => [
      ...swapped(word, one, other),
      ...swapped(word, other, one),
    ]);
    for (const [at, speller] of spellers.entries())
      if (!verdicts[at] && twins.some((twin) => speller.accepts(twin))) rejected[at]!++;
  }
  const fewest = Math.min(...rejected);
  return varieties[rejected[0]! - fewest < LEAD ? 0 : rejected.indexOf(fewest)];
}
