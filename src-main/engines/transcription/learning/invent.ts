import { findFamilies } from './families.ts';
import { makeRandom } from './random.ts';
import { entry } from './tally.ts';
import type { Word } from './words.ts';

/** How often two words are joined at one shared letter, and not at two. */
const LOOSE_JOINS = 0.5;
const MUTATION = 0.3;

/** Plausible new words: the beginning of one real word and the end of another, joined where they agree. */
export function inventWords(
  words: readonly Word[],
  size: number,
  count: number,
  sameKind: (a: number, b: number) => boolean,
): number[][] {
  return findFamilies(words, size).flatMap((family) =>
    splice(family, size, Math.round((count * family.length) / words.length), sameKind),
  );
}

function splice(
  words: readonly Word[],
  size: number,
  count: number,
  sameKind: (a: number, b: number) => boolean,
): number[][] {
  const random = makeRandom();
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]!;
  const keyAt = (letters: readonly number[], at: number, loose: boolean): number =>
    letters[at]! + size * (loose ? size : (letters[at - 1] ?? 0));

  // Each place is a word's index and an index in that word, one after the other.
  const places = new Map<number, number[]>();
  words.forEach(({ letters }, word) => {
    for (let at = 0; at < letters.length; at++) {
      for (const loose of [true, false]) entry(places, keyAt(letters, at, loose), () => []).push(word, at);
    }
  });

  return Array.from({ length: count }, () => {
    const head = pick(words).letters;
    const at = Math.floor(random() * head.length);
    const others = places.get(keyAt(head, at, random() < LOOSE_JOINS))!;
    // Of a few joins, the one that keeps the length best.
    let tail: readonly number[] | undefined;
    const miss = (rest: readonly number[]): number => Math.abs(at + rest.length - head.length);
    for (let attempt = 0; attempt < 2; attempt++) {
      const place = 2 * Math.floor((random() * others.length) / 2);
      const rest = words[others[place]!]!.letters.slice(others[place + 1]);
      if (!tail || miss(rest) < miss(tail)) tail = rest;
    }
    const word = [...head.slice(0, at), ...tail!];
    for (let place = 0; place < word.length; place++) {
      if (random() >= MUTATION) continue;
      // A letter that follows the same one somewhere else.
      const donors = places.get(keyAt(word, Math.max(0, place - 1), true))!;
      const donor = 2 * Math.floor((random() * donors.length) / 2);
      const { letters } = words[donors[donor]!]!;
      const letter = place === 0 ? letters[0] : letters[donors[donor + 1]! + 1];
      if (letter !== undefined && sameKind(letter, word[place]!)) word[place] = letter;
    }
    return word;
  });
}
