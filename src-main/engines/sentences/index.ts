import { profileOf } from '../languages/index.ts';
import type { Span } from '../text/span.ts';
import { gatherEvidence, type SplitOptions } from './evidence.ts';
import { findParagraphs } from './paragraphs.ts';
import { endsSentence } from './rules.ts';
import { StopScanner } from './stops.ts';
import { unwrap } from './unwrap.ts';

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

  for (const span of findParagraphs(text)) {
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
