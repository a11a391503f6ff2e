import { getOrAdd } from '../../../collections/maps.ts';
import { Tally } from '../tally.ts';
import type { Sample } from './samples.ts';

/** One word of an aligned sample. */
export interface Word {
  readonly name: string;
  /** Numbers of letters. */
  readonly letters: readonly number[];
  /** What each letter writes, folded and as spelt. */
  readonly outputs: readonly string[];
  readonly spelt: readonly string[];
  readonly weight: number;
}

export interface Script {
  /** By number, commonest first. Number 0 is the edge of a word. */
  readonly letters: readonly string[];
  /** The characters that are declared `as` one of the letters. */
  readonly aliases: ReadonlyMap<string, string>;
}

export const EDGE = 0;

/** In nats: how much better its own outputs must describe a letter with a mark, for it to have its own rules. */
const DISTINCT_LETTER = 3;
/** How many observations the base letter's outputs count for, as a prior. */
const BASE_STRENGTH = 2;

export function makeWords(
  samples: readonly Sample[],
  alignments: readonly (Uint8Array | undefined)[],
  knownAliases: ReadonlyMap<string, string>,
): { script: Script; words: Word[] } {
  const written = new Map<string, Tally<string>>();
  const words = samples.flatMap(({ name, words, target, spelt, weight }, index) => {
    const lengths = alignments[index];
    if (!lengths) return [];
    let start = 0;
    return words.map((letters) => {
      const own = lengths.subarray(start, start + letters.length);
      const skipped = lengths.subarray(0, start).reduce((a, b) => a + b, 0);
      start += letters.length;
      const outputs = cut(target, skipped, own);
      letters.forEach((letter, at) => getOrAdd(written, letter, () => new Tally()).add(outputs[at]!));
      return { name, letters, outputs, spelt: cut(spelt, skipped, own), weight };
    });
  });

  const aliases = new Map<string, string>();
  for (const [letter, outputs] of written) {
    const base = Array.from(letter.normalize('NFD'))[0]!;
    if (base !== letter && written.has(base) && behavesLike(outputs, written.get(base)!)) {
      aliases.set(letter, base);
    }
  }
  const letters = ['', ...written.keys().filter((letter) => !aliases.has(letter))];
  const count = (letter: string): number => written.get(letter)?.total ?? Infinity;
  letters.sort((a, b) => count(b) - count(a));
  const numbers = new Map(letters.map((letter, number) => [letter, number]));
  for (const [alias, letter] of knownAliases) if (numbers.has(letter)) aliases.set(alias, letter);
  const numberOf = (letter: string): number => numbers.get(aliases.get(letter) ?? letter)!;
  return {
    script: { letters, aliases },
    words: words.map((word) => ({ ...word, letters: word.letters.map(numberOf) })),
  };
}

function cut(characters: readonly string[], start: number, lengths: Uint8Array): string[] {
  const pieces: string[] = [];
  for (const length of lengths) {
    pieces.push(length === 1 ? characters[start]! : characters.slice(start, start + length).join(''));
    start += length;
  }
  return pieces;
}

/** Compares predicting the outputs from the base letter's alone with learning them one after another. */
function behavesLike(outputs: Tally<string>, base: Tally<string>): boolean {
  if (base.count(outputs.ranked()[0]!) < base.total / 3) return false;
  let advantage = 0;
  let seen = 0;
  for (const [output, count] of outputs) {
    const share = (base.count(output) + 0.1) / (base.total + 1);
    for (let k = 0; k < count; k++) {
      advantage += Math.log((k + BASE_STRENGTH * share) / (seen++ + BASE_STRENGTH) / share);
    }
  }
  return advantage < DISTINCT_LETTER;
}
