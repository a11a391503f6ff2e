import type { Span } from '../text/span.ts';

export interface SplitSentence extends Span {
  readonly text: string;
  readonly startsParagraph: boolean;
}

export interface SplitOptions {
  readonly isWord?: (word: string) => boolean;
  readonly translation?: string;
}

export function splitText(text: string, _language: string, _options: SplitOptions = {}): SplitSentence[] {
  return [...text.matchAll(/\S.*/g)].flatMap((line) =>
    [...line[0].matchAll(/\S.*?(?:[.!?…]["»”)]*(?=\s+[^\p{Ll}\s])|(?=\s*$))/gu)].map((match) => ({
      text: match[0].replace(/\s+/g, ' '),
      start: line.index + match.index,
      end: line.index + match.index + match[0].length,
      startsParagraph: match.index === 0,
    })),
  );
}
