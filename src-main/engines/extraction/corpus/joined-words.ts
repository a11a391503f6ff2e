import type { Token } from '../../text/tokens.ts';
import type { WordFinder } from '../../text/word-finder.ts';

/** Extends a tokenizer of the text between spaces to whole texts, in which the syllables of a word are one token. */
export function joiningWords(
  tokenize: (chunk: string) => Token[],
  finder: WordFinder,
): (text: string) => Token[] {
  return (text) => {
    const tokens: Token[] = [];
    const addBetween = (from: number, to: number): void => {
      for (const { index, 0: chunk } of text.slice(from, to).matchAll(/\S+/g)) {
        for (const { start, end, ...token } of tokenize(chunk))
          tokens.push({ ...token, start: from + index + start, end: from + index + end });
      }
    };
    let done = 0;
    for (const { start, end } of finder.find(text)) {
      addBetween(done, start);
      tokens.push({ text: text.slice(start, end), kind: 'word', start, end });
      done = end;
    }
    addBetween(done, text.length);
    return tokens;
  };
}
