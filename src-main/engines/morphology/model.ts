import type { Grammar as Features, PartOfSpeech } from '../dictionary/model.ts';
import type { Token } from '../text/tokens.ts';

export type GrammaticalNumber = 'singular' | 'plural';

/** One thing that a word may be. */
export interface Reading {
  /** The dictionary form, with a capital if it always has one. */
  readonly lemma: string;
  readonly partOfSpeech: PartOfSpeech | undefined;
  /** How likely it is beside the word's other readings, before any text is seen: up to 1. */
  readonly weight: number;
  /** Of a noun, where the form shows it. */
  readonly number?: GrammaticalNumber | undefined;
  /** Of a verb, where the form shows it. */
  readonly verbForm?: 'base' | 'finite' | 'participle' | 'gerund' | undefined;
  /** Whether this is a form of another word that has become a word itself: `building`, `быстро`. */
  readonly isConverted?: boolean | undefined;
  /** Whether the lemma comes from the word's look alone, so that it may be no word at all. */
  readonly isGuess?: boolean | undefined;
}

export interface Morphology {
  /** Every form of every lemma that this word may be, or none if it is unknown. Letter case does not count. */
  forms(word: string): string[];
  /** What the word may be, or nothing if it is unknown. Only a word with a capital may be a name. */
  readings(word: string): Reading[];
  /** What a dictionary prints beside a lemma: a noun's `gender`, a verb's `aspect`. Nothing where it is not known. */
  describe?(lemma: string, partOfSpeech: PartOfSpeech | undefined): Features | undefined;
  /**
   * Real verbs of the other aspect that may be this one's partner, likeliest first. A prefix may change the meaning
   * too, so a partner is sure only if it translates the same word.
   */
  aspectPartners?(verb: string): string[];
  /** Divides a text that has no spaces into words, and reads each in its context. */
  segment?(text: string): ReadToken[];
  /** What a word list alone cannot tell. The built-in languages that are written with spaces have it. */
  readonly grammar?: Grammar;
}

export interface ReadToken extends Token {
  readonly reading?: Reading;
}

export interface Grammar {
  /** What a word that the dictionary lacks may be, by its look. */
  guess(word: string): Reading[];
  /** How well a reading suits its neighbours, as a factor around 1. A mark or an edge of the text is `undefined`. */
  suits(previous: Reading | undefined, reading: Reading, next: Reading | undefined): number;
  /** A key that a folded lemma shares with the words derived from it. By default, no word shares its key. */
  stem?(lemma: string): string;
  /** The plural under which a dictionary would list a noun. */
  plural?(lemma: string): string | undefined;
  /** The ways in which a dictionary may print these words. None if they make no phrase, or only part of one. */
  cite(words: readonly Word[], before: Word | undefined, after: Word | undefined): Citation[];

  readonly separable?: SeparableVerbs;
}

/** Verbs whose particle stands apart, at the end of the clause. */
export interface SeparableVerbs {
  readonly particles: ReadonlySet<string>;
  /** Words before which a clause may end with no mark. */
  readonly clauseLinks: ReadonlySet<string>;
  /** The two as one word, if this is a finite verb that takes this particle. */
  join(verb: string, particle: string): string | undefined;
}

/** A word in a sentence. */
export interface Word {
  readonly text: string;
  /** The likeliest reading here. */
  readonly reading: Reading;
  readonly readings: readonly Reading[];
}

/** A phrase in its dictionary form. */
export interface Citation {
  /** As many as the phrase has, but that an elided word is joined to the next. */
  readonly words: readonly string[];
  /** What the phrase does in a sentence. */
  readonly partOfSpeech: 'noun' | 'verb' | 'adverb' | undefined;
  readonly number?: GrammaticalNumber | undefined;
  /** Up to 1, and less where the words leave room for doubt. */
  readonly weight: number;
}
