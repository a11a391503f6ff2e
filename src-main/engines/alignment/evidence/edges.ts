import type { Text } from '../model.ts';
import { normalMark } from './pieces.ts';

/** How each sentence of a text opens and closes, and what kind of break comes before it. */
export interface Edges {
  readonly opening: Uint8Array;
  readonly closing: Uint8Array;
  readonly breakBefore: Uint8Array;
}

/** An opening is one of these, plus `PARAGRAPH` if the sentence starts one. */
const [PLAIN, LOWER_CASE, SPEECH, HEADING] = [0, 1, 2, 3];
export const PARAGRAPH = 4;
export const OPENINGS = 8;

/** A closing is the position of its mark here or else `UNMARKED`, plus `QUOTED` if a quotation ends with it. */
const CLOSING_MARKS = ['.', '?', '!', '…', ':', ';', ','];
const UNMARKED = CLOSING_MARKS.length;
const QUOTED = UNMARKED + 1;
export const CLOSINGS = 2 * QUOTED;

export const BREAKS = CLOSINGS * OPENINGS;

/** `IV`, `12.`, `Chapter 3`, `Глава XII`, `第三章`. */
const NUMBERED_HEADING = /^(?:(?:\p{L}+\s+)?(?:\d{1,3}|[IVXLC]+)\.?|第.{1,5}[章回节節部卷].{0,30})$/u;

export function findEdges({ sentences }: Text): Edges {
  const opening = new Uint8Array(sentences.length);
  const closing = new Uint8Array(sentences.length);
  const breakBefore = new Uint8Array(sentences.length);
  sentences.forEach((sentence, k) => {
    const text = sentence.text.trim();
    opening[k] = openingOf(text) + (sentence.startsParagraph ? PARAGRAPH : 0);
    closing[k] = closingOf(text);
    breakBefore[k] = (closing[k - 1] ?? 0) * OPENINGS + opening[k]!;
  });
  return { opening, closing, breakBefore };
}

export function isHeading(opening: number): boolean {
  return opening % PARAGRAPH === HEADING;
}

function openingOf(text: string): number {
  if (NUMBERED_HEADING.test(text)) return HEADING;
  if (/^\p{Ll}/u.test(text)) return LOWER_CASE;
  return /^[\p{Pd}\p{Pi}\p{Pf}"'„‚「『]/u.test(text) ? SPEECH : PLAIN;
}

function closingOf(text: string): number {
  let quoted = 0;
  for (let at = text.length - 1; at >= 0; at--) {
    const mark = normalMark(text[at]!);
    if (mark === '"') quoted = QUOTED;
    else if (mark !== ' ' && mark !== ')') {
      const place = CLOSING_MARKS.indexOf(mark === '.' && text[at - 1] === '.' ? '…' : mark);
      return quoted + (place < 0 ? UNMARKED : place);
    }
  }
  return quoted + UNMARKED;
}
