export const VARIETY_IDS = [
  'american',
  'british',
  'oxford',
  'brazilian',
  'european',
  'withYo',
  'withoutYo',
] as const;

/** The ways in which a language is spelt. */
export interface Spellings {
  /** Where a text does not tell, the first that fits its language's code is taken. */
  readonly varieties: readonly SpellingVariety[];
  /** The letters in which they differ, separated by spaces: `our~or`. */
  readonly differences?: string;
}

export interface SpellingVariety {
  /** Its name is the message `spelling.variety.ID`. */
  readonly id: (typeof VARIETY_IDS)[number];
  /** The language code whose built-in dictionary it uses. */
  readonly dictionary: string;
  /** Letters of that dictionary, and those that it writes instead. */
  readonly respells?: readonly [listed: string, written: string];
  /** The code of the dictionary that says which words are respelt. By default all are, and a text is told by lacking the letters. */
  readonly like?: string;
}
