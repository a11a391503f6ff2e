/** A page turned so that its text runs from left to right, whether it is rotated, right-to-left or vertical. */
import { commonest, usualSize, type Line, type Page, type Placed } from './line.ts';
import { joinPieces } from './pieces.ts';
import { inReadingOrder, isMostlyRightToLeft } from './reading-order.ts';

export interface UprightPage extends Page {
  /** Whether it had stamps or watermarks, which run another way and are dropped. */
  readonly hasAngledText: boolean;
  /** How many readings in small kana stood beside its characters. */
  readonly readings: number;
}

const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}]/u;
const KANA = /^[\p{scx=Hiragana}\p{scx=Katakana}\s]+$/u;

function angleOf({ matrix: [a, b] }: Placed): number {
  return Math.atan2(b!, a!);
}

/** `areGlyphs` says that the pieces are single glyphs, which are not yet in reading order. */
export function upright(
  placed: readonly Placed[],
  width: number,
  height: number,
  areGlyphs: boolean,
): UprightPage {
  const turned = isVertical(placed) ? fromVertical(placed, width) : fromHorizontal(placed, width, height);
  const finite = turned.lines.filter(({ right, y, size }) => Number.isFinite(right + y + size));
  const usual = usualSize(finite);
  const kept = finite.filter(({ text, size }) => size > 0.62 * usual || !text.trim() || !KANA.test(text));
  const isMirrored = areGlyphs && isMostlyRightToLeft(kept.map(({ text }) => text).join(''));
  const pieces = (areGlyphs ? inReadingOrder(kept, isMirrored) : kept).map((piece) =>
    isMirrored ? { ...piece, left: -piece.right, right: -piece.left } : piece,
  );
  return {
    height: turned.height,
    lines: joinPieces(pieces),
    hasAngledText: turned.lines.length < placed.length,
    readings: finite.length - kept.length,
  };
}

function fromHorizontal(placed: readonly Placed[], width: number, height: number): Page {
  const turns = commonest(
    placed,
    (piece) => (Math.round(angleOf(piece) / (Math.PI / 2)) + 4) % 4,
    ({ text }) => text.length,
  );
  const angle = (turns * Math.PI) / 2;
  const [cos, sin] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
  const top = Math.max(0, width * sin) + Math.max(0, -height * cos);
  const lines = placed
    .filter((piece) => Math.cos(angleOf(piece) - angle) > 0.98)
    .map(({ text, matrix: [, , c = 0, d = 0, x = 0, y = 0], width: length, isArtifact }): Line => {
      const [left, down] = [x * cos + y * sin, y * cos - x * sin];
      return {
        text,
        left,
        right: left + length,
        y: down + top,
        size: Math.abs(d * cos - c * sin),
        isArtifact,
      };
    });
  return { height: turns % 2 ? width : height, lines };
}

/** Vertical text is set in a vertical font, or else a character at a time, each under the last. */
function isVertical(placed: readonly Placed[]): boolean {
  let [stacked, all] = [0, 0];
  for (const [index, { text, matrix, width, isVertical: hasVerticalFont }] of placed.entries()) {
    const [x = NaN, y = NaN] = placed[index - 1]?.matrix.slice(4) ?? [];
    const isUnder = Math.abs(matrix[4]! - x) < 0.2 * width && matrix[5]! > y && matrix[5]! - y < 1.5 * width;
    if (hasVerticalFont || (isUnder && text.length === 1 && EAST_ASIAN.test(text))) stacked += text.length;
    all += text.length;
  }
  return stacked * 2 > all;
}

/** Columns, from the right, become lines through their middles. Latin words lie on their side in them. */
function fromVertical(placed: readonly Placed[], width: number): Page {
  const lines = placed.map((piece): Line => {
    const { text, isArtifact, matrix } = piece;
    const [, , c = 0, d = 0, x = 0, y = 0] = matrix;
    const size = Math.hypot(c, d);
    const line = (left: number, length: number, middle: number): Line => ({
      text,
      left,
      right: left + length,
      y: width - middle,
      size,
      isArtifact,
    });
    if (piece.isVertical) return line(y, piece.width, x);
    if (Math.sin(angleOf(piece)) > 0.98) return line(y, piece.width, x + 0.38 * size);
    return line(y - 0.88 * size, size, x + piece.width / 2);
  });
  return { height: width, lines };
}
