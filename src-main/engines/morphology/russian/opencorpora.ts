import type { PartOfSpeech } from '../../dictionary/model.ts';

/** A directed acyclic word graph, as the package az reads it. A missing step or value is -1. */
interface WordGraph {
  followString(text: string, from?: number): number;
  followByte(byte: number, from: number): number;
  /** The pairs of a paradigm's number and a place in it that end here. */
  iterateAll(from: number): [number, number][];
  find(key: string): number;
}

/** The OpenCorpora dictionary in the files of pymorphy2. */
export interface OpenCorporaFiles {
  readonly words: WordGraph;
  /** Millionths, under `word:tag`, for the commoner ambiguous words. */
  readonly probabilities: WordGraph;
  /** A count, then each paradigm: its length, and in equal thirds its forms' suffixes, tags and prefixes. */
  readonly paradigms: Uint16Array;
  readonly suffixes: readonly string[];
  readonly tags: readonly string[];
}

export interface Parse {
  readonly lemma: string;
  readonly partOfSpeech: PartOfSpeech | undefined;
  /** Such as `NOUN,inan,masc plur,nomn`. */
  readonly tag: string;
  /** The word with its ё. */
  readonly form: string;
  /** Where its paradigm starts in the table. */
  readonly paradigm: number;
  readonly stem: string;
}

const PREFIXES = ['', 'по', 'наи'];
const END_OF_WORD = 1;

const CLASSES: readonly (readonly [RegExp, PartOfSpeech])[] = [
  [/^NOUN.*(Name|Surn|Patr|Geox|Orgn|Trad)/, 'name'],
  [/^NOUN/, 'noun'],
  [/^(VERB|INFN|PRT|GRND)/, 'verb'],
  [/^(ADJ|COMP)/, 'adjective'],
  [/^(ADVB|PRED)|Prnt/, 'adverb'],
  [/^NUMR/, 'numeral'],
  [/^NPRO/, 'pronoun'],
  [/^PREP/, 'preposition'],
  [/^CONJ/, 'conjunction'],
  [/^PRCL/, 'particle'],
  [/^INTJ/, 'interjection'],
];

/** Russian words with their full paradigms, genders and aspects. All words are in lower case, and е finds ё too. */
export class OpenCorpora {
  readonly #files: OpenCorporaFiles;
  readonly #starts: number[] = [];
  readonly #classes = new Map<string, PartOfSpeech | undefined>();

  constructor(files: OpenCorporaFiles) {
    this.#files = files;
    const { paradigms } = files;
    for (let at = 1; at < paradigms.length; at += paradigms[at]! + 1) this.#starts.push(at + 1);
  }

  parses(word: string): Parse[] {
    const found: Parse[] = [];
    this.#follow(word, 0, 0, found);
    return found;
  }

  /** The share of the word's occurrences that have this tag in the annotated corpus, if the word is common there. */
  probability({ form, tag }: Parse): number | undefined {
    const millionths = this.#files.probabilities.find(`${form}:${tag}`);
    return millionths < 0 ? undefined : millionths / 1e6;
  }

  formsOf({ paradigm, stem }: Parse): { form: string; tag: string }[] {
    return Array.from({ length: this.#files.paradigms[paradigm - 1]! / 3 }, (_, place) => {
      const { prefix, suffix, tag } = this.#cell(paradigm, place);
      return { form: prefix + stem + suffix, tag };
    });
  }

  /** Goes on from a node that the first `done` letters lead to, branching at each е. */
  #follow(word: string, done: number, node: number, found: Parse[]): void {
    const { words } = this.#files;
    const branch = word.indexOf('е', done);
    const next = words.followString(word.slice(done, branch < 0 ? undefined : branch), node);
    if (next < 0) return;
    if (branch >= 0) {
      for (const letter of 'её') {
        const after = words.followString(letter, next);
        if (after < 0) continue;
        const spelt = letter === 'е' ? word : word.slice(0, branch) + letter + word.slice(branch + 1);
        this.#follow(spelt, branch + 1, after, found);
      }
      return;
    }
    const end = words.followByte(END_OF_WORD, next);
    if (end >= 0)
      for (const [number, place] of words.iterateAll(end)) found.push(this.#parse(word, number, place));
  }

  #parse(form: string, number: number, place: number): Parse {
    const paradigm = this.#starts[number]!;
    const { prefix, suffix, tag } = this.#cell(paradigm, place);
    const stem = form.slice(prefix.length, form.length - suffix.length);
    if (!this.#classes.has(tag)) this.#classes.set(tag, CLASSES.find(([pattern]) => pattern.test(tag))?.[1]);
    const lemma = stem + this.#cell(paradigm, 0).suffix;
    return { lemma, partOfSpeech: this.#classes.get(tag), tag, form, paradigm, stem };
  }

  #cell(paradigm: number, place: number): { prefix: string; suffix: string; tag: string } {
    const { paradigms, suffixes, tags } = this.#files;
    const size = paradigms[paradigm - 1]! / 3;
    return {
      suffix: suffixes[paradigms[paradigm + place]!]!,
      tag: tags[paradigms[paradigm + size + place]!]!,
      prefix: PREFIXES[paradigms[paradigm + 2 * size + place]!]!,
    };
  }
}
