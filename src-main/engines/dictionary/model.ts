/**
 * The dictionary as data, shared by the project, the screens and every file format. An *entry* is a line of a project's
 * dictionary, with its review status and candidates. Its text (headword, senses, examples) is an `Article`.
 * `editing.ts` and `texts.ts` hold the edits of articles as pure functions, and
 * `drafts.ts` makes articles from candidates. `reimport.ts` merges a file into a dictionary (`matching.ts`,
 * `three-way.ts`), and `outgoing.ts` and `published.ts` decide what an export holds.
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

/**
 * Grammatical features by name. The common ones are `gender` (`m`, `f`, `n`), `aspect` (`impf`, `pf`), `number` (`sg`,
 * `pl`) and `plural` (the form itself). Any other keeps its source's name and value.
 */
export type Grammar = Readonly<Record<string, string>>;

interface Described {
  /** One of `PARTS_OF_SPEECH` where the source's term is known, and otherwise the source's own term. */
  readonly partOfSpeech?: string;
  readonly grammar?: Grammar;
}

export interface Translation extends Described {
  readonly text: string;
  /** What holds for this translation alone, such as `deprecated`. */
  readonly labels?: readonly string[];
}

export interface UsageExample {
  readonly source: string;
  /** Empty for an example with no translation. */
  readonly target: string;
  /** Where it is quoted from. */
  readonly quotedFrom?: string;
}

export interface CrossReference {
  /** `see`, `synonym`, `antonym`, or the source's own term. */
  readonly type: string;
  /** The id of the article or sense meant. It outlasts a change of that article's headword. */
  readonly targetId?: string;
  /** The target's headword when the reference was made, for a target that is not in the dictionary. */
  readonly headword: string;
}

/** A field of an imported file that the model has no place for. It is shown read-only, and goes back with its record. */
export interface OtherField {
  readonly name: string;
  readonly language?: string;
  readonly text: string;
}

/** What an article and a sense may both have. A sense's part of speech is given where it is not the article's. */
interface Annotated extends Described {
  /** Kept from an import and written to every export. A writer derives a stable one where there is none. */
  readonly id?: string;
  readonly labels: readonly string[];
  readonly notes: readonly string[];
  readonly references?: readonly CrossReference[];
  /** Left out of exports that are meant for readers. */
  readonly doNotPublish?: boolean;
  readonly otherFields?: readonly OtherField[];
}

export interface Sense extends Annotated {
  readonly translations: readonly Translation[];
  readonly definition?: string;
  readonly examples: readonly UsageExample[];
  /** The id of a synset in the wordnet of the headword's language. */
  readonly synset?: string;
}

/** The text of a dictionary entry. All of it is plain text, in which stress is the combining acute accent, U+0301. */
export interface Article extends Annotated {
  /** The form that is printed and sorted by: the citation form, where a file has one. */
  readonly headword: string;
  /** The stem or lexeme form, where a file has one beside the citation form. */
  readonly lexeme?: string;
  /** Tells apart articles with the same headword, from 1. */
  readonly homograph?: number;
  /** Other headwords of the same entry. */
  readonly variants?: readonly string[];
  readonly pronunciation?: string;
  readonly senses: readonly Sense[];
  readonly subentries?: readonly Subentry[];
}

/** An idiom or a derived word, printed inside an article. */
export interface Subentry extends Omit<Article, 'subentries'> {
  readonly kind: 'idiom' | 'derived';
}

/** A bilingual dictionary. The languages are BCP 47 codes, and `und` where a file does not say. */
export interface Dictionary {
  readonly title: string;
  readonly from: string;
  readonly to: string;
  /** The letters and digraphs of the headwords in their order, separated by spaces, where they are not the language's usual ones. */
  readonly alphabet?: string;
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
