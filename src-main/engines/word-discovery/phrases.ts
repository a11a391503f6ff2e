import type { Span } from '../text/span.ts';
import { forEachWord, type WordOptions } from '../text/words.ts';

/** Only spaces and marks end a syllable. */
const SYLLABLES: WordOptions = { digits: true, unspaced: 'letters' };
const GAP = /[\p{Zs}_\u200b]+/uy;
const SENTENCE_END = /[.!?…:\n\r\t"“«•–—]/;

/** What stands before a token: only spaces since the last one, a mark inside a sentence, or a sentence's start. */
export type Before = 'space' | 'mark' | 'start';

/** Visits each run of letters and digits, with its inner hyphens and apostrophes. */
export function scan(text: string, visit: (start: number, end: number, before: Before) => void): void {
  let last = 0;
  forEachWord(text, SYLLABLES, (start, end) => {
    visit(start, end, last === 0 ? 'start' : between(text, last, start));
    last = end;
  });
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
