/** A step of a COMPOUNDRULE: a part with this flag, once, or as `?` or `*` says. */
export interface CompoundStep {
  readonly flag: string;
  readonly repeat: '' | '?' | '*';
}

/** A CHECKCOMPOUNDPATTERN: a boundary between parts that no compound may have. */
interface BannedSeam {
  /** `0` stands for a stem with no suffix. */
  readonly end: string;
  readonly endFlag: string | undefined;
  readonly start: string;
  readonly startFlag: string | undefined;
}

/** A special flag that the file does not declare is `undefined`. */
export interface CompoundRules {
  readonly anywhere: string | undefined;
  readonly first: string | undefined;
  readonly middle: string | undefined;
  readonly last: string | undefined;
  /** Lets an affix stand inside a compound. */
  readonly permit: string | undefined;
  /** Keeps an affix out of compounds. */
  readonly forbid: string | undefined;
  /** Marks a last part that makes the compound a name. */
  readonly capitalises: string | undefined;
  readonly shortestPart: number;
  readonly mostParts: number;
  /** Marks a stem that is a compound itself, and so counts as two parts. */
  readonly twoParts: string | undefined;
  /** COMPOUNDSYLLABLE: a compound of no more syllables than this, before its ending, may have any number of parts. */
  readonly short: { readonly syllables: number; readonly vowels: string } | undefined;
  readonly sequences: readonly (readonly CompoundStep[])[];
  readonly bannedSeams: readonly BannedSeam[];
  readonly bansRepeats: boolean;
  readonly bansTriples: boolean;
  /** Whether three like letters at a boundary may be written as two. */
  readonly shortensTriples: boolean;
  readonly bansCapitalsAtSeams: boolean;
  /** Whether a compound is refused when a REP line turns it into a simple word. */
  readonly bansLikelyTypos: boolean;
}

/** What an affix file tells a spelling checker, beyond how words are inflected. */
export interface SpellingRules {
  /** LANG, such as `tr_TR`. */
  readonly language: string | undefined;
  readonly keepsCase: string | undefined;
  /** The flags of words that are accepted and never suggested. */
  readonly unsuggested: readonly string[];
  /** Whether SS in capitals may stand for ß. */
  readonly hasSharpS: boolean;
  /** Where a word may be cut into words. `^` and `$` tie one to an end. */
  readonly breaks: readonly string[];
  /** REP: what is typed, with `^` and `$` for the word's ends, and what may be meant. */
  readonly replacements: readonly (readonly [typed: string, meant: string])[];
  /** MAP: sets of letters that are taken for each other. */
  readonly related: readonly (readonly string[])[];
  /** KEY: runs of neighbouring keys. */
  readonly keyRows: readonly string[];
  /** OCONV: what to replace in a suggestion. */
  readonly outputConversions: ReadonlyMap<string, string>;
  readonly compounds: CompoundRules;
}
