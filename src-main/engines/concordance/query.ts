/**
 * The query language. Words in a row are a phrase, and commas separate phrases that may stand anywhere in the pair.
 * `=gave` is that form alone; `*` is any letters and `?` one; `...` is up to three words; and in `ball | шар` the bar
 * has the source's phrases before it and the translation's after it. Quotation marks keep a phrase whole.
 */
import type { Side } from '../alignment/model.ts';
import type { Question } from './model.ts';

export interface Term {
  readonly kind: 'word' | 'exact' | 'pattern' | 'gap';
  readonly text: string;
  /** Forms of the word that its language's morphology may not know. */
  readonly forms?: readonly string[] | undefined;
}

export interface Phrase {
  readonly terms: readonly Term[];
  /** Where the query says so. */
  readonly side?: Side | undefined;
  /** Whether its first words may be in one language and the rest in the other. */
  readonly mayDivide: boolean;
}

/** These bound the work of one query. */
const MOST_TERMS = 12;
const MOST_PHRASES = 6;

const PIECE = /(=?)["“„«]([^"“”»]*)["“”»]?|[,;，；、|]|[^"“”„«»,;，；、|]+/g;
const LETTER = /[\p{L}\p{N}]/u;

/** The first phrase is the node. A query with no letter or digit has no phrases. */
export function parseQuery({ query, isHeadword, forms }: Question): Phrase[] {
  const text = query.normalize('NFC');
  if (isHeadword) {
    const words = text.split(/\s+/).filter((word) => LETTER.test(word));
    const terms = words.map((word): Term => ({ kind: 'word', text: word, forms }));
    return terms.length > 0 ? [{ terms, side: 'source', mayDivide: false }] : [];
  }
  // The sign of an exact phrase belongs to the quotation after it.
  const pieces = text.split(/(?==["“„«])/).flatMap((part) => [...part.matchAll(PIECE)]);
  const bar = pieces.findIndex(([piece]) => piece === '|');
  return pieces
    .map(([piece, sign, quoted], index): Phrase => {
      const side = bar < 0 ? undefined : index < bar ? 'source' : 'target';
      return {
        terms: termsOf(quoted ?? piece, sign === '='),
        side,
        mayDivide: quoted === undefined && !side,
      };
    })
    .filter(({ terms }) => hasLetter(terms))
    .slice(0, MOST_PHRASES);
}

/** Wildcards alone would match every word. */
export function hasLetter(terms: readonly Term[]): boolean {
  return terms.some(({ text }) => LETTER.test(text));
}

function termsOf(phrase: string, isExact: boolean): Term[] {
  const words = phrase.replace(/\.{3,}|…/g, ' … ').replace(/=\s+/g, '=');
  return (words.match(/\S+/g) ?? []).slice(0, MOST_TERMS).map((word): Term => {
    const text = word.replace(/^=+/, '');
    if (text === '…') return { kind: 'gap', text };
    if (/[*?]/.test(text)) return { kind: 'pattern', text };
    return { kind: isExact || text !== word ? 'exact' : 'word', text };
  });
}
