import { collapseSpaces } from '../../bytes/spaces.ts';
import { spaceBetween } from '../prose.ts';
import { shifted } from '../raised.ts';
import { extent, isLevel, runsOf, usualSize, type Line } from './line.ts';

/** In type sizes: the gap that is a space between words, and the one that may be a gutter between columns. */
export const GAP = { word: 0.15, column: 1.5 };

const NOTE_MARK = /^(\d{1,3}([,–-] ?\d{1,3})*\)?|[*∗†‡§]{1,3}|[ivx]{1,4}|\[\d{1,3}\])$/;
const BEFORE_POWER = /(\d|(?<!\p{L})([kcdm]?m|[ксдм]?м|[b-z]))$/u;

/** In type sizes: the widest that justification makes a space. */
const WIDEST_SPACE = 14;

/** Pieces that are drawn one after another along a baseline, made into lines without the marks of footnotes. */
export function joinPieces(pieces: readonly Line[]): Line[] {
  const groups: Line[][] = [];
  let last: Line | undefined;
  for (const [index, drawn] of pieces.entries()) {
    const piece = lowered(drawn, pieces[index + 1]?.text.trim() ? pieces[index + 1] : pieces[index + 2]);
    const group = groups.at(-1);
    if (!piece.text.trim()) {
      // PDF.js also makes a space of any jump, which the next piece's own place tells better.
      if (last && piece.right - piece.left < last.size) group!.push(piece);
    } else if (last && isOverprint(last, piece)) continue;
    else {
      if (last && (isNeighbour(last, piece) || isWithin(piece, group![0]!, last))) group!.push(piece);
      else groups.push([piece]);
      last = piece;
    }
  }
  const noted = new Set(groups.map(openingMark));
  return withStretchedLines(groups.map((group) => lineOf(inOrder(group), noted)));
}

/**
 * In a narrow justified column, a space can be wider than a gutter. Such a line falls into single words that are drawn
 * in turn, stand equally far apart, and fill the same measure as a whole line does, or as two more such lines.
 */
function withStretchedLines(lines: readonly Line[]): Line[] {
  const rows = runsOf(lines, (line, next) => isLevel(line, next) && next.left > line.right);
  const measures = rows.map((row) => ({ ...extent(row), weight: row.length === 1 ? 3 : 1 }));
  return rows.flatMap((row) => {
    if (row.length === 1) return row;
    const [{ size }, { left, right }] = [row[0]!, extent(row)];
    const gaps = row.slice(1).map((word, index) => (word.left - row[index]!.right) / size);
    const isAlike = (other: (typeof measures)[number]): boolean =>
      Math.abs(other.right - right) < 0.4 * size && Math.abs(other.left - left) < 4 * size;
    const isStretched =
      gaps.every((gap) => gap < WIDEST_SPACE && Math.abs(gap - gaps[0]!) < 0.3) &&
      row.every(({ text }) => !/\S{3} \S{3}/.test(text)) &&
      /\p{L}/u.test(row.at(-1)!.text) &&
      measures.filter(isAlike).reduce((sum, { weight }) => sum + weight, 0) >= 3;
    if (!isStretched) return row;
    const noteMarks = row.reduce((sum, word) => sum + (word.noteMarks ?? 0), 0);
    return { ...row[0]!, right, noteMarks, text: row.map(({ text }) => text).join(' ') };
  });
}

/** A drop capital, given the size and the baseline of the line that it opens. */
function lowered(piece: Line, next: Line | undefined): Line {
  const isDropped =
    next &&
    /^\p{P}?\p{Lu}$/u.test(piece.text) &&
    piece.size > 1.8 * next.size &&
    Math.abs(next.left - piece.right) < piece.size &&
    piece.y - next.y > -1 &&
    piece.y - next.y < piece.size;
  return isDropped ? { ...piece, y: next.y, size: next.size, right: next.left } : piece;
}

/** Some programs make type bold by printing it twice. */
function isOverprint(a: Line, b: Line): boolean {
  return a.text === b.text && Math.hypot(a.left - b.left, a.y - b.y) < 0.1 * a.size;
}

function isNeighbour(a: Line, b: Line): boolean {
  const size = Math.max(a.size, b.size);
  return isLevel(a, b) && Math.max(b.left - a.right, a.left - b.right) < GAP.column * size;
}

/** A letter that the font lacks may be drawn from another after the rest of its line. */
function isWithin(piece: Line, first: Line, last: Line): boolean {
  return isLevel(piece, last) && piece.left >= first.left && piece.left < last.left;
}

function isRaised(piece: Line, base: Line): boolean {
  return (
    piece.size < 0.9 * base.size && base.y - piece.y > 0.15 * base.size && NOTE_MARK.test(piece.text.trim())
  );
}

/** An accent is drawn over its letter, and so may start a little to the right of it and still come first. */
function inOrder(group: readonly Line[]): readonly Line[] {
  const isJumbled = group.some(
    (piece, index) => index > 0 && piece.left < group[index - 1]!.left - 2 * piece.size,
  );
  return isJumbled ? group.toSorted((a, b) => a.left - b.left) : group;
}

function openingMark(group: readonly Line[]): string | undefined {
  const [first, second] = group.filter(({ text }) => text.trim());
  return second && isRaised(first!, second) ? first!.text.trim() : undefined;
}

function lineOf(group: readonly Line[], noted: ReadonlySet<string | undefined>): Line {
  const inked = group.filter(({ text }) => text.trim());
  const size = usualSize(inked);
  const base = inked.find((piece) => Math.abs(piece.size - size) < 0.1)!;
  const parts: string[] = [];
  let previous: Line | undefined;
  let noteMarks = 0;
  for (const piece of group) {
    const [before, mark] = [parts.at(-1) ?? '', piece.text.trim()];
    if (!mark) {
      parts.push(' ');
      continue;
    }
    const isSmall = piece.size < 0.9 * base.size && !!previous;
    const rise = (base.y - piece.y) / base.size;
    if (isSmall && !isRaised(piece, base) && (rise > 0.15 || rise < -0.07))
      parts.push(shifted(piece.text, rise > 0 ? 'raised' : 'lowered', before));
    else if (!isRaised(piece, base)) {
      const gap = previous ? Math.max(piece.left - previous.right, previous.left - piece.right) : 0;
      parts.push((gap > GAP.word * size ? spaceBetween(before, piece.text) : '') + piece.text);
    } else if (/^\d+$/.test(mark) && !noted.has(mark) && BEFORE_POWER.test(before.slice(-4)))
      parts.push(shifted(piece.text, 'raised', before));
    else if (previous) noteMarks++;
    previous = piece;
  }
  const isArtifact = inked.every((piece) => piece.isArtifact);
  return {
    text: collapseSpaces(parts.join('')),
    ...extent(inked),
    y: base.y,
    size,
    isArtifact,
    mark: openingMark(group),
    noteMarks,
  };
}
