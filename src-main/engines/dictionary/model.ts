/**
 * The dictionary as data, shared by the project, the screens and every file format. An *entry* is a line of a project's
 * dictionary, with its review status and candidates. Its text (headword, senses, examples) is an `Article`.
 * `editing.ts` holds the edits of articles as pure functions, and `synsets.ts` links senses to a wordnet.
 */

export const PARTS_OF_SPEECH = [
  'noun',
  'verb',
  'adjective',
  'adverb',
  'name',
  'pronoun',
  'numeral',
  'determiner',
  'preposition',
  'conjunction',
  'particle',
  'interjection',
] as const;

export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

export interface Translation {
  readonly text: string;
  /** What holds for this translation alone, such as `deprecated`. */
  readonly labels?: readonly string[];
}

export interface UsageExample {
  readonly source: string;
  /** Empty for an example with no translation. */
  readonly target: string;
}

export interface Sense {
  /** Kept from an import and written to every export. A writer derives a stable one where there is none. */
  readonly id?: string;
  readonly translations: readonly Translation[];
  readonly definition?: string;
  readonly labels: readonly string[];
  readonly notes: readonly string[];
  readonly examples: readonly UsageExample[];
  /** The id of a synset in the wordnet of the headword's language. */
  readonly synset?: string;
}

/** A dictionary entry as an editor writes it. All its text is plain text. */
export interface Article {
  readonly id?: string;
  readonly headword: string;
  /** Other headwords of the same entry. */
  readonly variants?: readonly string[];
  readonly pronunciation?: string;
  /** One of `PARTS_OF_SPEECH` where the source's term is known, and otherwise the source's own term. */
  readonly partOfSpeech?: string;
  readonly labels: readonly string[];
  readonly notes: readonly string[];
  readonly senses: readonly Sense[];
}

/** A bilingual dictionary. The languages are BCP 47 codes, and `und` where a file does not say. */
export interface Dictionary {
  readonly title: string;
  readonly from: string;
  readonly to: string;
  readonly articles: readonly Article[];
}

export interface Synset {
  readonly id: string;
  /** Its number in the Interlingual Index. */
  readonly ili?: string;
  /** As WN-LMF writes it: `n`, `v`, `a`, `s`, `r` and others. */
  readonly partOfSpeech: string;
  readonly members: readonly string[];
  readonly definition?: string;
  readonly relations: readonly { readonly type: string; readonly target: string }[];
}

export interface Wordnet {
  readonly id: string;
  readonly title: string;
  readonly language: string;
  readonly version: string;
  readonly synsets: readonly Synset[];
}
