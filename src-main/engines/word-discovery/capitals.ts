export type Shape = 'lower' | 'capital' | 'upper';

/** A syllable of one capital letter counts as capitalised, not as upper case. */
export function shapeOf(syllable: string): Shape {
  if (!/^[\p{Lu}\p{Lt}]/u.test(syllable)) return 'lower';
  return /^.+\p{Lu}/u.test(syllable) && !/\p{Ll}/u.test(syllable) ? 'upper' : 'capital';
}

/** Only the first syllable of a common word takes a capital, unless all of it is in capitals. */
export function continuesWord(previous: Shape, shape: Shape): boolean {
  return shape !== 'capital' || previous === 'upper';
}

/** The log odds that two neighbouring capitals are in one name. */
export const NAME_LINK = 3;

/** A longer run of capitals is several names, or a heading. */
export const LONGEST_NAME = 4;
