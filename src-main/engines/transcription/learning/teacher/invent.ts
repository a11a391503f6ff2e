import { getOrAdd } from '../../../collections/maps.ts';
import type { LetterClass } from '../examples/classes.ts';
import { EDGE, type Word } from '../examples/words.ts';
import { makeRandom } from '../random.ts';

/** How often two words are joined at one shared letter, and not at two. */
const LOOSE_JOINS = 0.5;
/** The chance that a letter is drawn again. */
const MUTATION = 0.3;
/** Beyond this many words both fall, since a long list has the rare contexts itself and needs more lifelike words. */
const LONG_LIST = 10_000;

interface Place {
  readonly letters: readonly number[];
  readonly at: number;
}

/**
 * Data augmentation: joins the beginning of one real word to the end of another where they agree, with a few
 * letters changed for others of their class. The new words have contexts that the examples happen to lack.
 */
export function inventWords(
  words: readonly Word[],
  classes: readonly LetterClass[],
  size: number,
  count: number,
): number[][] {
  const random = makeRandom();
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]!;
  const pairAt = (letters: readonly number[], at: number): number =>
    (letters[at - 1] ?? EDGE) * size + letters[at]!;
  const looseness = Math.min(1, LONG_LIST / words.length);
  const kinds = classes[0]?.members;

  const byLetter = new Map<number, Place[]>();
  const byPair = new Map<number, Place[]>();
  const followers = Array.from({ length: size }, (): number[] => []);
  for (const { letters } of words) {
    letters.forEach((letter, at) => {
      const place = { letters, at };
      getOrAdd(byLetter, letter, () => []).push(place);
      getOrAdd(byPair, pairAt(letters, at), () => []).push(place);
      followers[at > 0 ? letters[at - 1]! : EDGE]!.push(letter);
    });
  }

  return Array.from({ length: count }, () => {
    const head = pick(words).letters;
    const cut = Math.floor(random() * head.length);
    const places = (
      random() < looseness * LOOSE_JOINS ? byLetter.get(head[cut]!) : byPair.get(pairAt(head, cut))
    )!;
    // Of two endings, the one that keeps the length better.
    const miss = ({ letters, at }: Place): number => Math.abs(cut + letters.length - at - head.length);
    const [one, other] = [pick(places), pick(places)];
    const tail = miss(other) < miss(one) ? other : one;
    const word = head.slice(0, cut).concat(tail.letters.slice(tail.at));
    for (let at = 0; at < word.length; at++) {
      const choices = followers[at > 0 ? word[at - 1]! : EDGE]!;
      if (random() >= looseness * MUTATION || choices.length === 0) continue;
      const letter = pick(choices);
      if (kinds?.[letter] === kinds?.[word[at]!]) word[at] = letter;
    }
    return word;
  });
}
