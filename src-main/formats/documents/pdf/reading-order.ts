/**
 * From glyphs at places to text in reading order: the inverse of the Unicode bidirectional algorithm, for one level of
 * embedding. A right-to-left line is read from the right, except for its numbers and its words in other scripts.
 */
import { count } from '../../bytes/unicode.ts';
import { extent, isLevel, isSameSize, runsOf, type Line } from './line.ts';
import { GAP } from './pieces.ts';

export const RIGHT_TO_LEFT = /[[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]&&\p{L}]/v;

const [OPENING, CLOSING] = ['([{«‹', ')]}»›'];
const BRACKET = /[()[\]{}«»‹›]/g;

/** In type sizes. Glyphs of one word touch, and Arabic fonts have narrow spaces. */
const WORD_GAP = 0.11;

/** A glyph's kind is a letter, so that a line's runs are found by a pattern. */
const KINDS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['R', RIGHT_TO_LEFT],
  ['L', /\p{L}/u],
  ['9', /\p{N}/u],
  [':', /^[.,:/٫٬]$/],
  ['-', /^[-+]$/],
  ['%', /^[%°#\p{Sc}]$/u],
  ['(', /^[()[\]{}]$/],
];
/** What runs from the left in a line that runs from the right. Arabic, unlike Hebrew, takes `%` and `-` out of numbers. */
const FROM_LEFT = {
  arabic: /L[^R(]*\([^R(]*L[^R(]*\(|L(?:[^R]*[L9])?|9+(?::9+)*/g,
  other: /L[^R(]*\([^R(]*L[^R(]*\(|L(?:[^R]*[L9])?|%?9+(?:[:-]9+)*%?/g,
};

export function isMostlyRightToLeft(text: string): boolean {
  return (
    RIGHT_TO_LEFT.test(text) && count(text, new RegExp(RIGHT_TO_LEFT, 'gv')) * 2 > count(text, /\p{L}/gu)
  );
}

/** Glyphs, in the order of drawing, as pieces of lines. Each line's pieces come in the page's reading direction. */
export function inReadingOrder(glyphs: readonly Line[], isPageFromRight: boolean): Line[] {
  const inked = withMarks(glyphs).filter(({ text }) => text.trim());
  return runsOf(inked, isLevel).flatMap((row) => {
    const pieces = runsOf(
      row.sort((a, b) => a.left + a.right - b.left - b.right),
      (a, b) => isSameSize(a.size, b.size) && b.left - a.right < GAP.column * a.size,
    ).map((piece) => ({ ...piece[0]!, ...extent(piece), text: textOf(piece, isPageFromRight) }));
    return isPageFromRight ? pieces.reverse() : pieces;
  });
}

/** Vowel signs and other glyphs of no width, joined to their letters. Right-to-left text draws them before the letter. */
function withMarks(glyphs: readonly Line[]): Line[] {
  const letters: Line[] = [];
  let marks: Line[] = [];
  const distance = (mark: Line, letter: Line | undefined): number =>
    letter && Math.abs(mark.y - letter.y) < letter.size
      ? Math.max(0, letter.left - mark.left, mark.left - letter.right) / letter.size
      : Infinity;
  for (const glyph of [...glyphs, undefined]) {
    if (glyph && glyph.text.trim() && (glyph.right === glyph.left || /^\p{M}+$/u.test(glyph.text))) {
      marks.push(glyph);
      continue;
    }
    const previous = letters.length - 1;
    if (glyph && !/^\p{Cf}+$/u.test(glyph.text)) letters.push(glyph);
    // A joiner is drawn as a space of no width, to the left of the letter that it follows.
    else if (glyph) marks.push(glyph);
    if (glyph && letters.length === previous + 1) continue;
    const isFromRight = !!glyph && RIGHT_TO_LEFT.test(glyph.text);
    for (const mark of isFromRight ? marks.reverse() : marks) {
      const likely = isFromRight ? previous + 1 : previous;
      const at =
        distance(mark, letters[likely]) < 0.4
          ? likely
          : letters.findLastIndex((one) => distance(mark, one) === 0);
      const letter = letters[at];
      if (letter)
        letters[at] = {
          ...letter,
          ...(mark.right > mark.left && extent([letter, mark])),
          text: letter.text + mark.text,
        };
    }
    marks = [];
  }
  return letters;
}

/** The text of glyphs that are sorted from the left. */
function textOf(glyphs: readonly Line[], isPageFromRight: boolean): string {
  const shown = glyphs.flatMap(({ text, left, size }, index) =>
    index > 0 && left - glyphs[index - 1]!.right > WORD_GAP * size ? [' ', text] : [text],
  );
  const kinds = shown.map((text) => KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? ' ').join('');
  const [fromRight, fromLeft] = [count(kinds, /R/g), count(kinds, /L/g)];
  const numbers = /\p{sc=Arabic}/u.test(shown.join('')) ? FROM_LEFT.arabic : FROM_LEFT.other;
  const readFromRight = (start: number, end: number): string => {
    const part = shown.slice(start, end);
    for (const { 0: run, index } of kinds.slice(start, end).matchAll(numbers))
      part.splice(index, run.length, ...part.slice(index, index + run.length).reverse());
    return withBracketsTurned(part.reverse().join('')).replace(/ ([.،])(?=\p{sc=Arabic})/gu, '$1 ');
  };
  // A line of foreign words in a right-to-left paragraph has its full stop on the left.
  if (isPageFromRight ? fromRight > 0 || !/^[L9(]/.test(kinds) : fromRight > 2 * fromLeft)
    return readFromRight(0, shown.length);
  let [text, done] = ['', 0];
  for (const { 0: run, index } of kinds.matchAll(/R(?:[^L]*R)?/g)) {
    text += shown.slice(done, index).join('') + readFromRight(index, index + run.length);
    done = index + run.length;
  }
  return text + shown.slice(done).join('');
}

/** Some programs record the bracket that was typed and others its mirror image, so its place has to tell which it is. */
function withBracketsTurned(text: string): string {
  const open: number[] = [];
  return text.replace(BRACKET, (bracket, at: number) => {
    const kind = Math.max(OPENING.indexOf(bracket), CLOSING.indexOf(bracket));
    const isFreeBefore = !/\S/.test(text.slice(0, at).replace(BRACKET, '').slice(-1));
    const isFreeAfter = !/[\p{L}\p{N}"]/u.test(
      text
        .slice(at + 1)
        .replace(BRACKET, '')
        .charAt(0),
    );
    const opens = isFreeBefore === isFreeAfter ? open.at(-1) !== kind : isFreeBefore;
    if (opens) open.push(kind);
    else open.pop();
    return (opens ? OPENING : CLOSING)[kind]!;
  });
}
