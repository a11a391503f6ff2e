/** The marks that scanning leaves in a text: digits for letters, and words broken by a space or at a line's end. */
import { digitsAsLetters, wordsToCheck, type Speller } from '../spelling/index.ts';
import type { Span } from '../text/span.ts';
import type { Occurrence } from './model.ts';

export interface Patch extends Span {
  readonly text: string;
}

/** A hyphen before a space, or the sign that some recognition programs put in its place. */
const LINE_END = /[-‐\u00ad]\s+|¬\s*/;
const ONLY_LINE_END = new RegExp(`^(?:${LINE_END.source})$`);
/** What may stand between the halves of a word. A line-end hyphen is sometimes read as a dash. */
const BREAK = /^(\s+|--\s*|[-–—]\s+| - )$/;
/** Numbers with endings, footnote marks and codes: `5-й`, `1990s`, `Top5`, `B52`. */
const NUMBERED = /\d-|-\d+$|\d{3}|^\d\d|[2-9]$|^\P{L}*\p{L}\d+$|^[1-9]\p{L}$/u;
const INNER_DIGIT = /^(?=.{5})\p{L}+[01]\p{Ll}+$/u;
/** A word with a digit must be this long, or else read as one this frequent, in a million: `1am` is no `lam`. */
const LONG = 4;
const COMMON = 100;

/** The words to proofread. They include those with digits, and the two halves around a line's end are one. */
export function wordsToProofread(text: string): Span[] {
  const words = wordsToCheck(text, { digits: true });
  if (!LINE_END.test(text)) return words;
  const whole: Span[] = [];
  for (const word of words) {
    const last = whole.at(-1);
    const gap = last ? text.slice(last.end - Number(text[last.end - 1] === '\u00ad'), word.start) : '';
    const isBroken = ONLY_LINE_END.test(gap) && /^\p{L}\p{Ll}$/u.test(text[last!.start]! + text[word.start]!);
    whole.push(isBroken ? { start: whole.pop()!.start, end: word.end } : word);
  }
  return whole;
}

/** A word that a line's end has broken, made whole. */
export function unbroken(speller: Speller, word: string): string | undefined {
  const halves = word.split(LINE_END);
  return halves.length > 1 && speller.accepts(halves.join('')) ? halves.join('') : undefined;
}

/** As `speller.accepts`, but that a word with digits is wrong only if they seem to stand for letters. */
export function isRight(speller: Speller, word: string): boolean {
  if (LINE_END.test(word))
    return !unbroken(speller, word) && word.split(/(?<=-)\s+|[\s¬]+/).every((half) => isRight(speller, half));
  if (!/\p{N}/u.test(word)) return speller.accepts(word);
  if (NUMBERED.test(word) || speller.accepts(word)) return true;
  const isLong = word.length >= LONG && /\p{Ll}/u.test(word);
  const isWord = (text: string): boolean =>
    speller.accepts(text) && (isLong || speller.frequency(speller.casing.lower(text)) >= COMMON);
  return !INNER_DIGIT.test(word) && !digitsAsLetters(word).some(isWord);
}

/** The words that an occurrence makes with the neighbours across a space or a dash, or of its own halves. */
export function joinings(speller: Speller, { text, start, end }: Occurrence): Patch[] {
  const cut = (span: Span): string => text.slice(span.start, span.end);
  const whole = unbroken(speller, cut({ start, end }));
  if (whole) return [{ start, end, text: whole }];
  const words = wordsToCheck(text);
  const pairs = [
    [words.findLast((word) => word.end < start), { start, end }],
    [{ start, end }, words.find((word) => word.start > end)],
  ];
  return pairs
    .flatMap(([left, right]) => {
      const joined =
        left &&
        right &&
        BREAK.test(text.slice(left.end, right.start)) &&
        speller.joinsWith(cut(left), cut(right));
      return joined ? { start: left.start, end: right.end, text: joined } : [];
    })
    .sort((one, other) => other.text.length - one.text.length);
}
