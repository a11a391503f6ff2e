import type { HunspellDictionary, SpellingRules } from '../morphology/index.ts';
import type { Casing } from './checking/capitals.ts';
import type { Respelling } from './respelling.ts';
import type { Counters } from './slips/look-up.ts';
import type { SearchOrder } from './slips/search.ts';

/**
 * `slip` and `slips`: one slip, and more. `sound`: several letters differ, and the word sounds the same. `split`: a
 * space or a hyphen is put in. `joined`: one is taken out. `yo`: е and ё. `layout`: the keyboard was in another layout.
 * `lookalike`: letters of another script, or those that a scanner misreads. `case`: only the capitals differ.
 */
export type CorrectionKind =
  'slip' | 'slips' | 'sound' | 'split' | 'joined' | 'yo' | 'layout' | 'lookalike' | 'case';

export interface Correction {
  /** In the typo's capitalisation. It may hold a space. */
  readonly text: string;
  readonly kind: CorrectionKind;
}

export interface Candidate extends Correction {
  /** The lower, the likelier. */
  readonly cost: number;
}

/** What a project adds to a dictionary. */
export interface OwnWords {
  /** A personal word list. */
  readonly words?: Iterable<string>;
  /** How often the project's texts have each word, in lower case. */
  readonly counts?: ReadonlyMap<string, number>;
  readonly respelling?: Respelling | undefined;
}

export interface SpellerSource {
  /** A base language, such as `ru`. */
  readonly language: string;
  readonly dictionary: HunspellDictionary;
  readonly rules: SpellingRules;
  /** How often words occur in a million: commonest first, in lower case. It is called for the first correction. */
  readonly frequencies: () => ReadonlyMap<string, number>;
  /** Irregular forms, by their lemma and the last letter of the regular ending: `teachd` for taught, `childs` for children. */
  readonly irregularForms?: () => ReadonlyMap<string, readonly string[]>;
}

export interface SlipOptions {
  /** 3 by default. */
  readonly order?: SearchOrder;
  /** Whether the table of first trigrams spares look-ups. It does by default. */
  readonly trigrams?: boolean;
  /** These grow as the search goes on, so they may be read after any word. */
  readonly counters?: Counters;
}

export type Search = 'quick' | 'full';

export interface Speller {
  readonly casing: Casing;
  accepts(word: string): boolean;
  /** Best first, ten by default. A word that is accepted has none. */
  correct(word: string, limit?: number): Correction[];
  /** The best correction with its cost. A quick search finds single slips, and few that are further away. */
  likeliest(word: string, search: Search): Candidate | undefined;
  /** How often the language uses a word in lower case, in a million, or 0 if its frequency list lacks the word. */
  frequency(word: string): number;
  /** The start of that list. */
  commonest(count: number): string[];
  /** The simple words one slip away, unranked, each as soon as it is found. The caller may stop at any. */
  slips(word: string, options?: SlipOptions): Generator<string>;
  /** The word that two neighbours make, if a space seems to have broken it. */
  joinsWith(left: string, right: string): string | undefined;
  /** A speller over the same dictionary, which also knows the project's words. */
  personalised(own: OwnWords): Speller;
}
