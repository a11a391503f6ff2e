import { fold } from '../../text/fold.ts';
import type { Span } from '../../text/span.ts';
import { type Stemmer, stemmerFor } from '../../text/stem.ts';
import { type Groups, withRoom } from '../arrays.ts';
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

/** A text as numbers. Sentence `k` has the tokens from `starts[k]` to `starts[k + 1]`. */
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
}

export interface Bitext {
  readonly source: Encoded;
  readonly target: Encoded;
}

/** Matching is quadratic in a sentence's tokens, and a "sentence" longer than this is an unsplit page. */
export const MOST_TOKENS = 300;

export function encode(text: Text, stem: Stemmer = stemmerFor(text.language)): Encoded {
  const sentenceCount = text.sentences.length;
  const terms: Term[] = [];
  const termByKey = new Map<string, number>();
  const termBySpelling = new Map<string, number>();

  function addSpelling(spelling: string, kind: PieceKind): number {
    const form = formOf(spelling, kind);
    const key = keyOf(form, kind, stem);
    let id = termByKey.get(key);
    if (id === undefined) {
      termByKey.set(key, (id = terms.length));
      terms.push({ key, kind, forms: [form], isName: kind === 'word' });
    }
    const term = terms[id]!;
    if (!term.forms.includes(form)) term.forms.push(form);
    term.isName &&= /^\p{Lu}/u.test(spelling);
    termBySpelling.set(spelling, id);
    return id;
  }

  const starts = new Int32Array(sentenceCount + 1);
  const offsets = new Float64Array(sentenceCount + 1);
  let tokens = new Int32Array(1024);
  let size = 0;
  text.sentences.forEach(({ text: sentence }, k) => {
    const limit = size + MOST_TOKENS;
    tokens = withRoom(tokens, limit);
    let characters = 0;
    forEachPiece(sentence, (kind, start, end) => {
      characters += kind === 'mark' ? 1 : end - start;
      if (size === limit) return;
      const spelling = sentence.slice(start, end);
      tokens[size++] = termBySpelling.get(spelling) ?? addSpelling(spelling, kind);
    });
    starts[k + 1] = size;
    offsets[k + 1] = offsets[k]! + characters;
  });
  tokens = tokens.slice(0, size);

  const frequency = new Int32Array(terms.length);
  tokens.forEach((term) => frequency[term]!++);
  const postings = indexSentences(starts, tokens, terms.length);
  return { sentenceCount, starts, tokens, terms, termByKey, frequency, postings, offsets, stem };
}

/** Where in a sentence's text each of its encoded tokens is. */
export function tokenSpans(sentence: string): Span[] {
  const spans: Span[] = [];
  forEachPiece(sentence, (_, start, end) => spans.push({ start, end }));
  return spans.slice(0, MOST_TOKENS);
}

/** The terms of a word or phrase, or nothing if the text lacks any of them. */
export function lookUp(phrase: string, { termByKey, stem }: Encoded): number[] | undefined {
  const ids: number[] = [];
  let isKnown = true;
  forEachPiece(phrase, (kind, start, end) => {
    const id = isKnown ? termByKey.get(keyOf(formOf(phrase.slice(start, end), kind), kind, stem)) : undefined;
    if (id === undefined) isKnown = false;
    else ids.push(id);
  });
  return isKnown && ids.length > 0 ? ids : undefined;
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
