/**
 * What each slip (one typing error) costs, and what makes a word a likelier correction. The unit is the natural logarithm
 * of the odds. These serve a language with no weights of its own.
 */
const USUAL_WEIGHTS = {
  replaced: 9,
  replacedByNeighbour: 6.5,
  replacedVowel: 6.5,
  /** A letter typed with another accent, or none. */
  accent: 2.5,
  added: 8.5,
  addedVowel: 7.5,
  /** The letter's key is next to that of the letter before or after it. */
  addedNeighbour: 6.5,
  doubled: 4,
  /** A letter typed three times or more. */
  stretched: 2,
  /** Two or three letters typed twice, and typed once for twice. */
  repeated: 6,
  missing: 5.5,
  missingVowel: 5,
  undoubled: 3,
  swapped: 5,
  swappedAcross: 8,
  /** Taken off a wrong letter that the word has close by. */
  echo: 0.7,
  /** Added to a slip in the first letter, in the next two, in the last, and in the one before that. */
  atStart: 2,
  nearStart: 0.3,
  atEnd: 0.5,
  nearEnd: 0,
  /** The share that counts of what slips cost beyond the first: who makes one is likely to make another. */
  later: 0.6,
  /** A REP or MAP line of the affix file. */
  listed: 5,
  missingSpace: 7,
  /** Added to a name or an acronym, when the typo has no capital. */
  capital: 3,
  /** Added to a word that does not sound like the typo. */
  otherSound: 0,

  /** The cost of a word that is e times rarer. */
  rarity: 0.7,
  /** The logarithm of the frequency, in a million, of a word that no list has. */
  unlisted: -2,
  /** The logarithm of the share that a form takes of its stem's frequency. */
  family: -3,
  /** Added to a form with an affix, and for each time that the affix is e times rarer. */
  inflected: 0.5,
  rareAffix: 0.2,
  /** Added for each time that the word's runs of three letters are, on average, e times rarer. */
  rareLetters: 0.5,
  /** Added to a word that takes no affix and that no list has, such as an abbreviation or an irregular form. */
  invariable: 0,
  /** Added for each letter of a word. */
  length: 0,
  /** Added to a word of one or two letters, which is hard to get wrong. */
  short: 1,
  /** Taken off for each time that e times more stems begin with the word's root. */
  relatives: 0.15,
  /** Taken off a noun in its dictionary form. */
  noun: 0,
  possessive: 0,
};

export type Weights = Readonly<typeof USUAL_WEIGHTS>;

/**
 * Like mistakes at one cost, separated by spaces. `a>b|c` is a typed for b or c, and `a~b~c` is any of them for another.
 * In `x(a)y>b`, x and y are regular expressions for what must be typed around a. A side may be empty.
 */
export interface Confusion {
  readonly cost: number;
  readonly pairs: string;
}

/**
 * Nearly every string of three letters begins some word, so slips among the first letters take most of a search. Only
 * `atFirst` may be spent before the first letter is passed, `perLetter` more for each letter after it, `most` in all.
 */
export interface Limits {
  readonly atFirst: number;
  readonly perLetter: number;
  readonly most: number;
}

/** A search for words that are further away than one slip. It goes only as far as a likely word may lie. */
export interface Round extends Limits {
  readonly isOfCommonWords: boolean;
  /** It is skipped unless a likely word may lie further than this. */
  readonly least: number;
  /** The rarity of the words that it hopes for. */
  readonly rarity: number;
}

/** Beside single slips, those that come late in a word, where few words branch. */
export const USUAL_FIRST_ROUND: Limits = { atFirst: 2, perLetter: 2, most: 14 };

/** Two slips in any word; up to three in a common one; and more if nothing likely has been found. */
export const USUAL_ROUNDS: readonly Round[] = [
  { isOfCommonWords: false, atFirst: 7, perLetter: 2, least: 13, most: 17, rarity: 4.5 },
  { isOfCommonWords: true, atFirst: 13, perLetter: 2, least: 12, most: 19, rarity: 0 },
  { isOfCommonWords: false, atFirst: 11, perLetter: 1.5, least: 17, most: 22, rarity: 8 },
];

/** What is known of how a language is mistyped and misspelt. */
export interface TypoModel {
  readonly weights: Weights;
  /** How many times as much as the best correction another may cost, and still be looked for. */
  readonly reach: number;
  /** The search that is always made. It also finds every word one slip away. */
  readonly firstRound: Limits;
  readonly rounds: readonly Round[];
  readonly confusions: readonly Confusion[];
  /** The words of one letter that a missing space may have hidden. Without a list, any that is common. */
  readonly shortWords?: string;
  /** Words that are written with a hyphen between the two groups of one of these patterns. */
  readonly hyphenated?: readonly RegExp[];
  /** What a dictionary form has after its root. */
  readonly ending?: RegExp;
  /** The dictionary forms that are inflected and are not nouns. */
  readonly notNoun?: RegExp;
  /** The dictionary forms that a word would come from, were it inflected regularly. */
  readonly regularBases?: (word: string) => string[];
  /** A phonetic key, which words that sound alike share. */
  readonly sound?: 'double-metaphone' | ((word: string) => string);
}

export const GENERAL_TYPOS: TypoModel = {
  weights: USUAL_WEIGHTS,
  reach: 1.6,
  firstRound: USUAL_FIRST_ROUND,
  rounds: USUAL_ROUNDS,
  confusions: [{ cost: 4, pairs: ">' ss~ß oe>œ ae>æ" }],
};
