import type { Span } from '../text/span.ts';

/** A line with text; its span leaves out the white space around it. */
interface Line extends Span {
  readonly text: string;
  readonly indent: number;
  readonly followsEmptyLine: boolean;
}

/** How a hard-wrapped text is laid out. */
interface Wrapping {
  readonly width: number;
  /** Whether empty lines mark its paragraphs, so that weaker signs count for less. */
  readonly hasEmptyLines: boolean;
}

const LINE_BREAK = /\r\n|[\n\r\f\v\u0085\u2028\u2029]/;
const FINISHED = /[\p{Sentence_Terminal}…:：][\s\p{Pe}\p{Pf}\p{Pi}"'_*\p{Cf}]{0,4}$/u;
const LIST_ITEM = /^([•▪‣◦●*]|\d{1,3}[.)]|\(?[\p{L}\d]\))\s/u;
const DIALOGUE = /^[-–—―]+\s*[\p{Lu}«"“]/u;
const LOWER_CASE = /^\p{Ll}/u;
/** In characters. Longer lines are paragraphs, however even they are. */
const WIDEST_WRAP = 160;

/**
 * An empty line always ends a paragraph. A single line break does unless the text is hard-wrapped. Where every noun has
 * a capital, only the `openers` show by theirs that a sentence begins.
 */
export function findParagraphs(text: string, openers?: ReadonlySet<string>): Span[] {
  const lines = readLines(text);
  const wrapping = detectWrapping(lines);
  const isPunctuated = /\p{Sentence_Terminal}/u.test(text);
  const paragraphs: { start: number; end: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const [previous, paragraph] = [lines[index - 1], paragraphs.at(-1)];
    const continues =
      previous &&
      paragraph &&
      !line.followsEmptyLine &&
      ((openers && breaksBeforeNoun(previous, line, openers)) ||
        (wrapping
          ? !endsWrappedParagraph(previous, line, wrapping, previous.start === paragraph.start)
          : isPunctuated && breaksMidSentence(previous, line)));
    if (continues) paragraph.end = line.end;
    else paragraphs.push({ start: line.start, end: line.end });
  }
  return paragraphs;
}

function readLines(text: string): Line[] {
  const lines: Line[] = [];
  let offset = 0;
  let followsEmptyLine = true;
  for (const raw of text.split(LINE_BREAK)) {
    const trimmed = raw.trim();
    if (trimmed) {
      const indent = raw.length - raw.trimStart().length;
      const start = offset + indent;
      lines.push({ text: trimmed, start, end: start + trimmed.length, indent, followsEmptyLine });
    }
    followsEmptyLine = !trimmed;
    offset += raw.length;
    offset += text.startsWith('\r\n', offset) ? 2 : 1;
  }
  return lines;
}

/** In a wrapped text many lines stop near one width, in the middle of a sentence. */
function detectWrapping(lines: readonly Line[]): Wrapping | undefined {
  const breaks = lines.flatMap((next, index) =>
    next.followsEmptyLine ? [] : [{ line: lines[index - 1]!, next }],
  );
  const lengths = Int32Array.from(breaks, ({ line }) => line.text.length).sort();
  const width = lengths[Math.floor(0.9 * lengths.length)];
  if (width === undefined || width > WIDEST_WRAP) return undefined;

  const full = breaks.filter(({ line, next }) => filled(line, next) > 0.8 * width);
  const unfinished = full.filter(({ line }) => !FINISHED.test(line.text.slice(-6)));
  if (unfinished.length < 0.3 * breaks.length || unfinished.length < 0.5 * full.length) return undefined;

  // Headlines, verse and lists of names are even and unfinished too, but each line starts with a capital.
  const capitalised = unfinished.filter(({ next }) => /^[\p{Lu}\d\p{P}]/u.test(next.text)).length;
  const isProse = capitalised <= 0.7 * unfinished.length || (width >= 50 && breaks.length < 5);
  const isWideEnough = width >= (/\p{Script=Han}/u.test(unfinished[0]!.line.text) ? 10 : 20);
  if (!isProse || !isWideEnough) return undefined;
  const emptyLines = lines.length - breaks.length - 1;
  return { width, hasEmptyLines: emptyLines * 30 > lines.length };
}

/** The length that a line would have with the next word on it. */
function filled(line: Line, next: Line): number {
  return line.text.length + 1 + (/^[^\s\p{Script=Han}]{0,30}/u.exec(next.text)?.[0].length ?? 0);
}

function endsWrappedParagraph(line: Line, next: Line, wrapping: Wrapping, isFirstLine: boolean): boolean {
  const share = filled(line, next) / wrapping.width;
  const isFinished = FINISHED.test(line.text.slice(-6));
  if (LIST_ITEM.test(next.text) && (isFinished || share < 0.8 || line.text.endsWith(';'))) return true;
  if (LOWER_CASE.test(next.text)) return false;
  if (!isFinished) return isFirstLine && share < 0.5 && !line.text.endsWith(',');
  if (wrapping.hasEmptyLines) return share < 0.5;
  const isIndented = next.indent > line.indent || (isFirstLine && next.indent > 0 && share < 1);
  const isHeading = next.text.length < 0.4 * wrapping.width && /[\p{L}\d]$/u.test(next.text);
  return share < 0.85 || isIndented || isHeading || DIALOGUE.test(next.text);
}

/** The line stops at a comma, a function word or an inflected adjective, and is too long for a heading. */
function breaksBeforeNoun(line: Line, next: Line, openers: ReadonlySet<string>): boolean {
  const last = /\s(\p{Ll}+|\S+,)$/u.exec(line.text.slice(-40))?.[1];
  const first = /^\p{Lu}\p{Ll}+/u.exec(next.text)?.[0];
  if (!last || !first || openers.has(first.toLowerCase()) || !/[.!?…]/.test(next.text)) return false;
  return openers.has(last) || (line.text.length > 30 && /(,|e[mnrs]?)$/.test(last)) || line.text.length > 60;
}

/** A stray break in a text that otherwise has a paragraph a line. */
function breaksMidSentence(line: Line, next: Line): boolean {
  return (
    LOWER_CASE.test(next.text) &&
    !LIST_ITEM.test(next.text) &&
    /[\p{L},]-?$/u.test(line.text.slice(-3)) &&
    line.text.includes(' ')
  );
}
