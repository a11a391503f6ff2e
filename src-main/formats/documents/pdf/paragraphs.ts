import type { LeftOut } from '../left-out.ts';
import { isFinished } from '../prose.ts';
import { commonest, extent, isSameSize, type Line } from './line.ts';

const BULLET = /^[•▪‣◦●■○\uf020-\uf0ff] ?/;
const NUMBERED = /^(\d{1,3}[.)]|\(?[\p{L}\d]\)|[-–—]) /u;
const CONTENTS = /(\. ?){5}\s*\d{1,4}$/;
const CAPTION = /^(fig(ure|\.)|table|рис(унок|\.)|табл(ица|\.)) ?\d+[.:]/iu;

/** How many paragraphs of captions and the like may stand between the two halves of a sentence. */
const LONGEST_INTERRUPTION = 8;

/** A line with what its block says of it. Distances are in type sizes. */
interface Placed extends Line {
  readonly indent: number;
  /** The room left at its end. */
  readonly room: number;
  /** The width of its block. */
  readonly measure: number;
  /** The distance from the line above, for all but a block's first. */
  readonly drop: number | undefined;
}

/** The lines of each paragraph. A paragraph goes on from one block to the next, over columns and pages. */
export function paragraphsOf(blocks: readonly Line[][], leftOut: LeftOut): Line[][] {
  const all = blocks.flatMap(placed).filter(({ text }) => text);
  const lines = all.filter(({ text }) => !CONTENTS.test(text.slice(-30)));
  if (lines.length < all.length) leftOut.add('contents');
  const leading = usualLeading(lines);
  const paragraphs: Placed[][] = [];
  let open: Placed[] | undefined;
  for (const line of lines) {
    if (!open || !continues(open, line, leading)) open = interrupted(paragraphs, line);
    if (open) open.push(line);
    else paragraphs.push((open = [line]));
  }
  return paragraphs.map((paragraph) =>
    paragraph.map((line) => ({ ...line, text: line.text.replace(BULLET, '') })),
  );
}

function placed(block: readonly Line[]): Placed[] {
  const { left, right } = extent(block);
  return block.map((line, index) => {
    const neighbours = [block[index - 1], block[index + 1]];
    // A quotation is set narrower than its page, and its lines end together.
    const isFlush = neighbours.some(
      (other) => other && Math.abs(other.right - line.right) < 0.1 * line.size && other.text !== line.text,
    );
    const isFull = isFlush && line.right - line.left > 0.6 * (right - left);
    return {
      ...line,
      // A justified line of a narrow column has wide gaps too.
      isTabular: line.isTabular && right - left > 25 * line.size,
      indent: (line.left - left) / line.size,
      measure: (right - left) / line.size,
      room: isFull ? 0 : (right - line.right) / line.size,
      drop: index > 0 ? (line.y - block[index - 1]!.y) / line.size : undefined,
    };
  });
}

/** The distance between lines of one paragraph, measured where a sentence plainly runs on. */
function usualLeading(lines: readonly Placed[]): number {
  const inner = lines.filter(
    ({ drop, text }, index) =>
      drop &&
      (/^\p{Ll}/u.test(text) ||
        (/^\p{Lo}/u.test(text) && lines[index - 1]!.room < 2 && !isFinished(lines[index - 1]!.text))),
  );
  const sample = inner.length > 0 ? inner : lines.filter(({ drop }) => drop && drop < 1.9);
  return (
    commonest(
      sample,
      ({ drop }) => Math.round(drop! * 20) / 20,
      () => 1,
    ) || 1.2
  );
}

function continues(paragraph: readonly Placed[], next: Placed, leading: number): boolean {
  const line = paragraph.at(-1)!;
  if (!isSameSize(line.size, next.size) || next.mark || BULLET.test(next.text)) return false;
  const isOpen = !isFinished(line.text) && !line.text.endsWith(':');
  const isShort = line.room > firstWordWidth(next) + (isOpen ? 3 : 1);
  if (NUMBERED.test(next.text) && (isShort || /[:;]$/.test(line.text))) return false;
  const isSpaced = next.drop !== undefined && next.drop > leading + 0.25;
  if (/^\p{Ll}/u.test(next.text) && (isOpen || !isShort))
    return !(isShort && isSpaced) && !(line.isTabular && next.isTabular);
  if (isShort || isSpaced || line.isTabular || next.isTabular || CAPTION.test(next.text)) return false;
  if (isOpen) return true;
  if (Math.abs(Math.log(next.measure / line.measure)) > 0.3) return false;
  const shift = next.indent - line.indent;
  // Under a paragraph's first line, an indent may be a hanging one.
  if (paragraph.length === 1)
    return NUMBERED.test(line.text) || BULLET.test(line.text)
      ? shift > 0.5
      : shift < -0.5 || next.indent < 0.5;
  return Math.abs(shift) < 0.5;
}

/** A dash or a short word is often tied to the next one. */
function firstWordWidth({ text, left, right, size }: Line): number {
  const word = /^(\S{1,2} )?[^\s\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]*/u.exec(text)![0];
  return (((word.length + 1) / text.length) * (right - left)) / size;
}

/** The paragraph that a caption, a table or a note broke off in the middle of a sentence, if this line goes on with it. */
function interrupted(paragraphs: readonly Placed[][], line: Placed): Placed[] | undefined {
  if (!/^\p{Ll}/u.test(line.text) || NUMBERED.test(line.text) || line.isTabular) return undefined;
  const isProse = (paragraph: readonly Placed[]): boolean =>
    isSameSize(paragraph[0]!.size, line.size) &&
    !paragraph[0]!.isTabular &&
    !CAPTION.test(paragraph[0]!.text);
  const found = paragraphs.slice(-LONGEST_INTERRUPTION - 1).findLast(isProse);
  const last = found?.at(-1);
  const isBrokenOff = last && !isFinished(last.text) && last.room <= firstWordWidth(line) + 3;
  return isBrokenOff && found !== paragraphs.at(-1) ? found : undefined;
}
