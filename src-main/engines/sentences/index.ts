/**
 * Rule-based sentence boundary detection, with abbreviations taken from the language's profile and, as in the
 * Punkt algorithm, learned from the text itself.
 *
 * `paragraphs` finds the paragraphs, also in hard-wrapped text. In each, `stops` finds the candidate boundaries,
 * called stops. `rules` lists the rules in order, and the first with a verdict splits or joins. Besides the text
 * around a stop, a rule sees the `evidence`: the profile's lists, the text's word counts, and perhaps a dictionary
 * and a translation.
 */
import { profileOf } from '../languages/index.ts';
import type { Span } from '../text/span.ts';
import { gatherEvidence, type SplitOptions } from './evidence.ts';
import { findParagraphs } from './paragraphs.ts';
import { endsSentence } from './rules.ts';
import { StopScanner } from './stops.ts';

export type { SplitOptions } from './evidence.ts';

/** A sentence and its span in the input. */
export interface SplitSentence extends Span {
  /** The span's text on one line, with white space collapsed. */
  readonly text: string;
  readonly startsParagraph: boolean;
}

/** The sentences of a text, in order. Only white space lies outside them. Any language code works. */
export function splitText(text: string, language: string, options: SplitOptions = {}): SplitSentence[] {
  const profile = profileOf(language);
  const evidence = gatherEvidence(text, profile, options);
  const scanner = new StopScanner(profile.sentenceMarks ?? '', evidence.lists.openers);
  const sentences: SplitSentence[] = [];

  for (const span of findParagraphs(text, profile.capitalisesNouns ? evidence.lists.openers : undefined)) {
    const paragraph = text.slice(span.start, span.end);
    let start = 0;
    const cut = (end: number): void => {
      const piece = paragraph.slice(start, end).trimStart();
      sentences.push({
        text: unwrap(piece),
        start: span.start + end - piece.length,
        end: span.start + end,
        startsParagraph: start === 0,
      });
      start = end;
    };
    scanner.begin(paragraph);
    for (let stop = scanner.next(start); stop; stop = scanner.next(start)) {
      if (endsSentence(stop, evidence)) cut(stop.end);
    }
    cut(paragraph.length);
  }
  return sentences;
}

const UNSPACED = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3001-\u303f\uff01-\uff1fー]{2}$/u;

/** Collapses white space. A line break adds no space after a word's hyphen, or in a script that has no spaces. */
function unwrap(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, (space, at: number) => {
    if (!/[\n\r]/.test(space)) return ' ';
    const next = text.charAt(at + space.length);
    const isHyphenated = /^\p{L}-\p{L}$/u.test(text.slice(Math.max(0, at - 2), at) + next);
    return isHyphenated || UNSPACED.test(text.charAt(at - 1) + next) ? '' : ' ';
  });
}
