import { withRoom, type Groups } from '../../collections/arrays.ts';
import { fold } from '../../text/fold.ts';
import type { Span } from '../../text/span.ts';
import { type Stemmer, stemmerFor } from '../../text/stem.ts';
import type { WordFinder, WordFinders } from '../../text/word-finder.ts';
import type { Text } from '../model.ts';
import { forEachPiece, normalMark, normalNumber, type PieceKind } from './pieces.ts';

/** What counts as one word for alignment: a stem, a number or a kind of mark. */
export interface Term {
  readonly key: string;
  readonly kind: PieceKind;
  /** The folded spellings that the text has for it. */
  readonly forms: string[];
  /** Whether it is never written in lower case. */
  isName: boolean;
}

/** A text as numbers, with an inverted index. Sentence `k` has the tokens from `starts[k]` to `starts[k + 1]`. */
export interface Encoded {
  readonly sentenceCount: number;
  readonly starts: Int32Array;
  /** The term of each token. */
  readonly tokens: Int32Array;
  readonly terms: readonly Term[];
  readonly termByKey: ReadonlyMap<string, number>;
  readonly frequency: Int32Array;
  /** The sentences that hold each term, in order and once each. */
  readonly postings: Groups;
  /** The characters before each sentence, and before the end. Spaces do not count: tokenised texts add them. */
  readonly offsets: Float64Array;
  readonly stem: Stemmer;
  /** Set where a term may be several syllables. */
  readonly finder: WordFinder | undefined;
}

export interface Bitext {
  readonly source: Encoded;
  readonly target: Encoded;
}

/** Matching is quadratic in a sentence's tokens, and a "sentence" longer than this is an unsplit page. */
export const MOST_TOKENS = 300;
/** Room is made at first for this many tokens a sentence. */
const USUAL_TOKENS = 32;

export function encode(text: Text, stemmer?: Stemmer, finders?: WordFinders): Encoded {
  const finder = finders?.(
    text.language,
    text.sentences.map((sentence) => sentence.text),
  );
  const stem = finder?.key ?? stemmer ?? stemmerFor(text.language);
  const encoder = new Encoder(text.sentences.length, stem, finder);
  text.sentences.forEach((sentence, k) => encoder.addSentence(k, sentence.text));
  const { starts, offsets, terms, termByKey } = encoder;
  return indexed({
    starts,
    tokens: encoder.tokens.slice(0, starts.at(-1)),
    terms,
    termByKey,
    offsets,
    stem,
    finder,
  });
}

function indexed(text: Omit<Encoded, 'sentenceCount' | 'frequency' | 'postings'>): Encoded {
  const { starts, tokens, terms } = text;
  const frequency = new Int32Array(terms.length);
  tokens.forEach((term) => frequency[term]!++);
  return {
    ...text,
    sentenceCount: starts.length - 1,
    frequency,
    postings: indexSentences(starts, tokens, terms.length),
  };
}

/** The text with a run of its sentences replaced. Only the new ones are read. Terms keep their numbers, and new ones follow. */
export function reencode(old: Encoded, { start, end }: Span, replacement: Text): Encoded {
  const added = encode(replacement, old.stem, () => old.finder);
  const terms = old.terms.slice();
  const termByKey = new Map(old.termByKey);
  const ids = added.terms.map((term) => {
    if (!termByKey.has(term.key)) termByKey.set(term.key, terms.push(term) - 1);
    return termByKey.get(term.key)!;
  });
  const [first, last] = [old.starts[start]!, old.starts[end]!];
  const tokens = new Int32Array(old.tokens.length - (last - first) + added.tokens.length);
  tokens.set(old.tokens.subarray(0, first));
  tokens.set(
    added.tokens.map((term) => ids[term]!),
    first,
  );
  tokens.set(old.tokens.subarray(last), first + added.tokens.length);
  const spliceSums = (sums: Int32Array | Float64Array, inner: Int32Array | Float64Array): number[] => [
    ...sums.subarray(0, start),
    ...inner.map((sum) => sum + sums[start]!),
    ...sums.subarray(end + 1).map((sum) => sum - sums[end]! + sums[start]! + inner.at(-1)!),
  ];
  const starts = new Int32Array(spliceSums(old.starts, added.starts));
  const offsets = new Float64Array(spliceSums(old.offsets, added.offsets));
  return indexed({ ...old, starts, tokens, terms, termByKey, offsets });
}

class Encoder {
  readonly starts: Int32Array;
  readonly offsets: Float64Array;
  readonly terms: Term[] = [];
  readonly termByKey = new Map<string, number>();
  tokens: Int32Array;
  private readonly termBySpelling = new Map<string, number>();
  private readonly stem: Stemmer;
  private readonly finder: WordFinder | undefined;

  constructor(sentenceCount: number, stem: Stemmer, finder: WordFinder | undefined) {
    this.starts = new Int32Array(sentenceCount + 1);
    this.offsets = new Float64Array(sentenceCount + 1);
    this.tokens = new Int32Array(USUAL_TOKENS * sentenceCount);
    this.stem = stem;
    this.finder = finder;
  }

  addSentence(k: number, sentence: string): void {
    let size = this.starts[k]!;
    const limit = size + MOST_TOKENS;
    this.tokens = withRoom(this.tokens, limit);
    let characters = 0;
    forEachPiece(sentence, this.finder, (start, end, kind, length) => {
      characters += length;
      if (size === limit) return;
      const spelling = sentence.slice(start, end);
      this.tokens[size++] = this.termBySpelling.get(spelling) ?? this.addSpelling(spelling, kind);
    });
    this.starts[k + 1] = size;
    this.offsets[k + 1] = this.offsets[k]! + characters;
  }

  private addSpelling(spelling: string, kind: PieceKind): number {
    const form = formOf(spelling, kind);
    const key = keyOf(form, kind, this.stem);
    let id = this.termByKey.get(key);
    if (id === undefined) {
      id = this.terms.push({ key, kind, forms: [form], isName: kind === 'word' }) - 1;
      this.termByKey.set(key, id);
    }
    const term = this.terms[id]!;
    if (!term.forms.includes(form)) term.forms.push(form);
    term.isName &&= /^\p{Lu}/u.test(spelling);
    this.termBySpelling.set(spelling, id);
    return id;
  }
}

/** Where in a sentence's text each of its encoded tokens is. */
export function tokenSpans(sentence: string, finder?: WordFinder): Span[] {
  const spans: Span[] = [];
  forEachPiece(sentence, finder, (start, end) => spans.push({ start, end }));
  return spans.slice(0, MOST_TOKENS);
}

/** The terms of a word or phrase, or nothing if the text lacks any of them. */
export function lookUp(phrase: string, { termByKey, stem, finder }: Encoded): number[] | undefined {
  // Out of context, a word may be divided otherwise than it is in the text.
  const whole = finder && termByKey.get(stem(phrase));
  if (whole !== undefined) return [whole];
  const ids: number[] = [];
  forEachPiece(phrase, finder, (start, end, kind) => {
    // Stemming is slow, and most lines of a dictionary fail at their first word.
    if (!ids.includes(-1))
      ids.push(termByKey.get(keyOf(formOf(phrase.slice(start, end), kind), kind, stem)) ?? -1);
  });
  return ids.length > 0 && !ids.includes(-1) ? ids : undefined;
}

function formOf(spelling: string, kind: PieceKind): string {
  return kind === 'word' ? fold(spelling) : kind === 'number' ? normalNumber(spelling) : normalMark(spelling);
}

function keyOf(form: string, kind: PieceKind, stem: Stemmer): string {
  return kind === 'word' ? stem(form) : form;
}

function indexSentences(starts: Int32Array, tokens: Int32Array, termCount: number): Groups {
  const lastSentence = new Int32Array(termCount);
  function forEachFirstUse(visit: (term: number, sentence: number) => void): void {
    lastSentence.fill(-1);
    starts.subarray(1).forEach((end, sentence) => {
      for (let token = starts[sentence]!; token < end; token++) {
        if (lastSentence[tokens[token]!] !== sentence) visit(tokens[token]!, sentence);
        lastSentence[tokens[token]!] = sentence;
      }
    });
  }
  const next = new Int32Array(termCount + 1);
  forEachFirstUse((term) => next[term + 1]!++);
  for (let term = 0; term < termCount; term++) next[term + 1]! += next[term]!;
  const postings = { starts: next.slice(), items: new Int32Array(next[termCount]!) };
  forEachFirstUse((term, sentence) => (postings.items[next[term]!++] = sentence));
  return postings;
}
