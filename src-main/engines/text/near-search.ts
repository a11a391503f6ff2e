import { literally } from './literally.ts';

/** In a shorter query one typing error leaves too little to go by. */
const SHORTEST = 4;
const LONGEST = 40;

/** Finds the start of a word that is one edit from the query: a letter wrong, missing or added, or two swapped. */
export function oneSlipPattern(query: string): RegExp | undefined {
  const letters = [...query].map(literally);
  if (letters.length < SHORTEST || letters.length > LONGEST) return undefined;
  const slips = letters.flatMap((letter, at) => {
    const [before, after] = [letters.slice(0, at).join(''), letters.slice(at + 1)];
    const swapped = [after[0] ?? '', letter, ...after.slice(1)];
    return [
      `${before}.?${after.join('')}`,
      `${before}.${letter}${after.join('')}`,
      before + swapped.join(''),
    ];
  });
  return new RegExp(String.raw`(?:^|[\s\-(])(?:${slips.join('|')})`, 'u');
}
