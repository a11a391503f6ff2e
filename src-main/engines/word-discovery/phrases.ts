import type { Span } from '../text/span.ts';

const LETTER = /[\p{L}\p{M}\p{N}\u00ad]/uy;
const INNER_MARKS = "'’-‐";
const GAP = /[\p{Zs}_\u200b]+/uy;
const SENTENCE_END = /[.!?…:\n\r\t"“«•–—]/;

/** What stands before a token: only spaces since the last one, a mark inside a sentence, or a sentence's start. */
export type Before = 'space' | 'mark' | 'start';

/** Visits each run of letters and digits, with its inner hyphens and apostrophes. */
export function scan(text: string, visit: (start: number, end: number, before: Before) => void): void {
  for (let at = 0, last = 0; at < text.length; at++) {
    if (!isLetter(text, at)) continue;
    const start = at;
    do at++;
    while (at < text.length && (isLetter(text, at) || isInnerMark(text, at)));
    visit(start, at, last === 0 ? 'start' : between(text, last, start));
    last = at;
  }
}

/** For each code unit that has been met, 1 if it is a letter and -1 if not. It is far quicker than the pattern. */
const letters = new Int8Array(1 << 16);

function isLetter(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  if (letters[unit] !== 0) return letters[unit] === 1;
  // In the middle of a surrogate pair, the pattern steps back to its start.
  LETTER.lastIndex = at;
  const found = LETTER.test(text);
  if (unit < 0xd800 || unit > 0xdfff) letters[unit] = found ? 1 : -1;
  return found;
}

function isInnerMark(text: string, at: number): boolean {
  return (
    text.charCodeAt(at) !== 0x20 &&
    INNER_MARKS.includes(text[at]!) &&
    at + 1 < text.length &&
    isLetter(text, at + 1)
  );
}

function between(text: string, start: number, end: number): Before {
  if (end === start + 1 && text.charCodeAt(start) === 0x20) return 'space';
  GAP.lastIndex = start;
  if (GAP.test(text) && GAP.lastIndex === end) return 'space';
  return SENTENCE_END.test(text.slice(start, end)) ? 'start' : 'mark';
}

export function isNumber(token: string): boolean {
  return /\p{N}/u.test(token);
}

export interface Phrase {
  readonly syllables: Span[];
  readonly startsSentence: boolean;
}

/** The runs of syllables that have nothing but spaces between them. */
export function phrasesOf(text: string): Phrase[] {
  const phrases: Phrase[] = [];
  let open: Span[] | undefined;
  scan(text, (start, end, before) => {
    if (isNumber(text.slice(start, end))) open = undefined;
    else if (open && before === 'space') open.push({ start, end });
    else phrases.push({ syllables: (open = [{ start, end }]), startsSentence: before === 'start' });
  });
  return phrases;
}
