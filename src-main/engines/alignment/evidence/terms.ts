import { fold } from '../../text/fold.ts';
import type { Span } from '../../text/span.ts';
import { type Stemmer, stemmerFor } from '../../text/stem.ts';
import { type Token, tokenize } from '../../text/tokens.ts';
import { type Groups, groupBy, withRoom } from '../arrays.ts';
import type { Text } from '../model.ts';
import { type Piece, piecesOf } from './pieces.ts';

/** What counts as one word for alignment: a stem, a number or a kind of mark. */
export interface Term {
  readonly key: string;
  readonly kind: Token['kind'];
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
const MOST_TOKENS = 300;

export function encode(text: Text): Encoded {
  const sentenceCount = text.sentences.length;
  const stem = stemmerFor(text.language);
  const terms: Term[] = [];
  const termByKey = new Map<string, number>();
  const termsBySpelling = new Map<string, number[]>();

  function termOf(piece: Piece): number {
    const key = keyOf(piece, stem);
    let id = termByKey.get(key);
    if (id === undefined) {
      termByKey.set(key, (id = terms.length));
      terms.push({ key, kind: piece.kind, forms: [], isName: piece.kind === 'word' });
    }
    const term = terms[id]!;
    const form = fold(piece.text);
    if (!term.forms.includes(form)) term.forms.push(form);
    term.isName &&= /^\p{Lu}/u.test(piece.text);
    return id;
  }

  const starts = new Int32Array(sentenceCount + 1);
  const offsets = new Float64Array(sentenceCount + 1);
  let tokens = new Int32Array(1024);
  let size = 0;
  text.sentences.forEach((sentence, k) => {
    const limit = size + MOST_TOKENS;
    tokens = withRoom(tokens, limit);
    let characters = 0;
    let previous: Token | undefined;
    for (const token of tokenize(sentence.text)) {
      characters += token.text.length;
      if (!repeatsMark(token, previous)) {
        let ids = termsBySpelling.get(token.text);
        if (!ids) termsBySpelling.set(token.text, (ids = piecesOf(token).map(termOf)));
        for (const id of ids) if (size < limit) tokens[size++] = id;
      }
      previous = token;
    }
    starts[k + 1] = size;
    offsets[k + 1] = offsets[k]! + characters;
  });
  tokens = tokens.slice(0, size);

  const frequency = new Int32Array(terms.length);
  for (let token = 0; token < size; token++) frequency[tokens[token]!]!++;
  const postings = indexSentences(starts, tokens, terms.length);
  return { sentenceCount, starts, tokens, terms, termByKey, frequency, postings, offsets, stem };
}

/** Where in a sentence's text each of its encoded tokens is. */
export function tokenSpans(sentence: string): Span[] {
  return piecesIn(sentence).slice(0, MOST_TOKENS);
}

/** The terms of a word or phrase, or nothing if the text lacks any of them. */
export function lookUp(phrase: string, { termByKey, stem }: Encoded): number[] | undefined {
  const ids: number[] = [];
  for (const piece of piecesIn(phrase)) {
    const id = termByKey.get(keyOf(piece, stem));
    if (id === undefined) return undefined;
    ids.push(id);
  }
  return ids.length > 0 ? ids : undefined;
}

function piecesIn(text: string): Piece[] {
  return tokenize(text).flatMap((token, k, all) => (repeatsMark(token, all[k - 1]) ? [] : piecesOf(token)));
}

function keyOf(piece: Piece, stem: Stemmer): string {
  return piece.kind === 'word' ? stem(fold(piece.text)) : piece.text;
}

/** `--` is one dash and `!!!` one exclamation. */
function repeatsMark(token: Token, previous: Token | undefined): boolean {
  return token.kind === 'mark' && previous?.text === token.text;
}

function indexSentences(starts: Int32Array, tokens: Int32Array, termCount: number): Groups {
  const firstUses = new Int32Array(tokens.length);
  const sentenceOf = new Int32Array(tokens.length);
  const lastSentence = new Int32Array(termCount).fill(-1);
  for (let sentence = 0; sentence + 1 < starts.length; sentence++) {
    for (let token = starts[sentence]!; token < starts[sentence + 1]!; token++) {
      const term = tokens[token]!;
      firstUses[token] = lastSentence[term] === sentence ? -1 : term;
      lastSentence[term] = sentenceOf[token] = sentence;
    }
  }
  const postings = groupBy(firstUses, termCount);
  const { items } = postings;
  for (let k = 0; k < items.length; k++) items[k] = sentenceOf[items[k]!]!;
  return postings;
}
