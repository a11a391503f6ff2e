/** What the analysers of Chinese and Japanese share. Their libraries divide a text and tag its words in one step. */
import type { PartOfSpeech } from '../dictionary/model.ts';
import { tokenize } from '../text/tokens.ts';
import type { Morphology, ReadToken } from './model.ts';

interface FoundWord {
  readonly text: string;
  readonly lemma: string;
  readonly partOfSpeech: PartOfSpeech | undefined;
}

/** A run of Chinese or Japanese script. The libraries' work grows quickly with its length, so that is bounded. */
const RUN = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]{1,300}/gu;

/** `divide` gets each run of the language's own script. Other scripts, numbers and marks are divided as in any text. */
export function tokensOf(text: string, divide: (run: string) => FoundWord[]): ReadToken[] {
  const tokens: ReadToken[] = [];
  let done = 0;
  const addUpTo = (end: number): void => {
    for (const token of tokenize(text.slice(done, end)))
      tokens.push({ ...token, start: done + token.start, end: done + token.end });
    done = end;
  };
  for (const { index, 0: run } of text.matchAll(RUN)) {
    addUpTo(index);
    for (const { text: word, lemma, partOfSpeech } of divide(run)) {
      const reading = { lemma, partOfSpeech, weight: 1 };
      tokens.push({ text: word, kind: 'word', start: done, end: (done += word.length), reading });
    }
    done = index + run.length;
  }
  addUpTo(text.length);
  return tokens;
}

/** A word alone is known if it comes out whole, or as a verb or an adjective with only its endings after it. */
export function readingsBySegmenting(segment: (text: string) => ReadToken[]): Morphology['readings'] {
  return (word) => {
    const [first, ...rest] = segment(word).map(({ reading }) => reading);
    const inflects = first?.partOfSpeech === 'verb' || first?.partOfSpeech === 'adjective';
    const isWhole = rest.every((reading) => inflects && reading?.partOfSpeech === 'particle');
    return first && isWhole ? [first] : [];
  };
}
