import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Morphology } from '../morphology/index.ts';
import type { OnProgress } from '../progress.ts';
import type { Span } from '../text/span.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { WordFinders } from '../text/word-finder.ts';
import type { SecondThread } from './linking/word-links.ts';
import type { ExtractionMethod } from './methods.ts';

export interface AlignedPair {
  readonly source: string;
  readonly target: string;
  /** How far the pair is trusted, from 0 to 1. Default 1. */
  readonly confidence?: number;
}

export interface ExtractOptions {
  /** BCP 47 codes. A language with no stemmer works on whole words. */
  readonly from: string;
  readonly to: string;
  /** Default `alignment`. */
  readonly method?: ExtractionMethod;
  /** Translations known beforehand. Default none. */
  readonly dictionary?: readonly TermPair[];
  /** Dictionary forms known beforehand, such as the user's headwords, besides those in `dictionary`. Default none. */
  readonly lemmas?: {
    readonly source?: readonly string[] | undefined;
    readonly target?: readonly string[] | undefined;
  };
  /** The editor's corrections, oldest first. They overrule the morphology and whatever is learned. Default none. */
  readonly corrections?: {
    readonly source?: readonly FormCorrection[] | undefined;
    readonly target?: readonly FormCorrection[] | undefined;
  };
  /** What gives dictionary forms and parts of speech. A side with none learns its forms from the text. */
  readonly morphologies?: {
    readonly source?: Morphology | undefined;
    readonly target?: Morphology | undefined;
  };
  /** Divide a text into words of several syllables. Without them, every syllable of Vietnamese is a word. */
  readonly finders?: WordFinders | undefined;
  /** How many example pairs a candidate gets at most. Default 3. */
  readonly examples?: number;
  /** Whether to leave out senses and forms, which a plain table does not show. Default false. */
  readonly isBrief?: boolean;
  /** The ways in which a name may be written in the other language. By default, only its sound tells. */
  readonly transcribers?: {
    readonly source?: Transcriber | undefined;
    readonly target?: Transcriber | undefined;
  };
  /** A corpus of over twice so many characters is taken in parts of this size, to bound memory. Default 25 million. */
  readonly partLetters?: number;
  /** Takes a share of the work. The result is the same without it. */
  readonly secondThread?: SecondThread | undefined;
  readonly onProgress?: OnProgress;
}

export type Transcriber = (name: string) => string[];

/** A correction of which forms belong to which headword. One whose `word` the texts lack does nothing. */
export interface FormCorrection {
  /**
   * - `merge`: all the forms of the headword `word` join those of `headword`.
   * - `rename`: the headword `word` is spelt `headword`, which need not be in the texts.
   * - `split`: the one form `word` leaves its headword for `headword`, which may be the form itself.
   */
  readonly kind: 'merge' | 'rename' | 'split';
  readonly word: string;
  readonly headword: string;
}

export interface ExtractedEntry {
  /** No two entries have the same. Two differ only in letter case where a capital marks a noun: `Essen`, `essen`. */
  readonly headword: string;
  readonly partOfSpeech?: PartOfSpeech;
  /** Whether the headword or its best translation has several words. */
  readonly isPhrase: boolean;
  /** How often the headword occurs in the pairs. */
  readonly frequency: number;
  /** The headword's forms in the texts, commonest first. A phrase has none. */
  readonly forms?: readonly WordForm[];
  /** Whether the headword is in neither the texts nor a dictionary, but was reconstructed from its forms. */
  readonly isGuess?: boolean;
  /** Whether the headword is a proper name, of one word or several. */
  readonly isName?: boolean;
  /** Whether even the best translation is more likely wrong than right. */
  readonly isWeak?: boolean;
  /** Best first, and never empty. No two have the same translation. A draft groups them by part of speech and sense. */
  readonly candidates: Candidate[];
}

export interface WordForm {
  readonly text: string;
  readonly count: number;
}

/** What a dictionary prints after a translation: a noun's gender, or `plural` if it is listed so, or a verb's aspect. */
export type GrammarLabel =
  'masculine' | 'feminine' | 'neuter' | 'common' | 'plural' | 'imperfective' | 'perfective';

export interface Candidate {
  readonly translation: string;
  /** The estimated chance that the translation is right, from 0 to 1. */
  readonly score: number;
  /** How often the headword is translated so, with the aspect partner's occurrences. */
  readonly count: number;
  /** The headword's part of speech where it is translated so: `fire` is a verb where it is `стрелять`. */
  readonly partOfSpeech?: PartOfSpeech;
  /** Its likely sense within that part of speech, from 1 in order of the senses' best candidates. Default 1. */
  readonly sense?: number;
  readonly grammar?: GrammarLabel;
  /** The perfective of an imperfective verb, and its share of `count`: `сказать` beside `говорить`. */
  readonly aspectPartner?: { readonly translation: string; readonly count: number };
  /** Whether this is a runner-up with no real support. The first candidate never is: see the entry's `isWeak`. */
  readonly isWeak?: boolean;
  /** Whether the translation, like a guessed headword, was reconstructed from its forms. */
  readonly isGuess?: boolean;
  readonly examples: Example[];
}

/** A pair, by its index in the input, and what to highlight in its two texts. */
export interface Example {
  readonly pair: number;
  readonly source: Span[];
  readonly target: Span[];
}
