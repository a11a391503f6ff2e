import type { Token } from '../../text/tokens.ts';
import type { Span } from '../../text/span.ts';
import type { WordFinder } from '../../text/word-finder.ts';
import { forEachWord, type WordOptions } from '../../text/words.ts';

export type PieceKind = Token['kind'];

/** `characters` is what the piece counts for in the length of its sentence. */
type Visit = (start: number, end: number, kind: PieceKind, characters: number) => void;

const WORDS: WordOptions = { splitsCompounds: true };
/** What may stand alone between two words and be no mark. */
const JOINERS = " '’-\u2010\u2011";
/** Group 1 is a run of digits, and group 2 a run of one mark. A mark inside a number is in neither. */
const NUMBER_OR_MARK = /(\p{Nd}+)|(?<=\p{Nd})[.,:](?=\p{Nd})|(\.(?: ?\.)*|([^\s\p{Cf}])\3*)/gu;

/**
 * Visits the words, the runs of digits and the marks of a text; a repeated mark (`--`, `. . .`) is one. Unlike
 * `tokenize` it cuts at hyphens, apostrophes and decimal points, which languages place differently: `l'Everest` holds
 * `Everest`, and `3.5` is `3,5`. With a `finder`, the syllables of a word are one piece.
 */
export function forEachPiece(text: string, finder: WordFinder | undefined, onPiece: Visit): void {
  const visit = finder ? joining(finder.find(text), onPiece) : onPiece;
  let done = 0;
  const visitUpTo = (end: number): void => {
    const gap = text.slice(done, end);
    for (let match = NUMBER_OR_MARK.exec(gap); match; match = NUMBER_OR_MARK.exec(gap)) {
      const [start, { length }] = [done + match.index, match[0]];
      if (match[1]) visit(start, start + length, 'number', length);
      else if (match[2]) visit(start, start + length, 'mark', 1);
    }
  };
  forEachWord(text, WORDS, (start, end) => {
    if (start > done && !(done > 0 && start === done + 1 && JOINERS.includes(text[done]!))) visitUpTo(start);
    visit(start, end, 'word', end - start);
    done = end;
  });
  visitUpTo(text.length);
}

/** Passes on the pieces inside each of `words` as one. */
function joining(words: readonly Span[], visit: Visit): Visit {
  let [next, letters] = [0, 0];
  return (start, end, kind, characters) => {
    const word = words[next];
    if (!word || end <= word.start) return visit(start, end, kind, characters);
    letters += characters;
    if (end < word.end) return;
    visit(word.start, end, 'word', letters);
    [next, letters] = [next + 1, 0];
  };
}

/** Marks that do one job in different typographies, each group led by its normal form. */
const MARK_GROUPS = ['"\'«»„“”‘’‚‹›「」『』`', '-‐‑‒–—―−', '.。।۔։', ',、،', '?؟', ';؛', '([【', ')]】'];
const NORMAL_MARKS = new Map(MARK_GROUPS.flatMap((group) => Array.from(group, (mark) => [mark, group[0]!])));

/** The one form of a mark, or of a run of one mark. */
export function normalMark(run: string): string {
  if (/^(?:\. ?\.|…)/.test(run)) return '…';
  const narrow = String.fromCodePoint(run.codePointAt(0)!).normalize('NFKC');
  return NORMAL_MARKS.get(narrow) ?? narrow;
}

/** A run of digits of any script in ASCII, without leading zeros. */
export function normalNumber(digits: string): string {
  return digits.replace(/[^0-9]/gu, digitValue).replace(/^0+(?=.)/, '');
}

/** Unicode keeps each script's digits in runs of ten, from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
