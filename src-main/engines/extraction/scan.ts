import type { Token } from '../text/tokens.ts';
import { Numbering } from './numbering.ts';
import type { SpellingCount } from './spellings.ts';

/** The words and numbers of many texts, end to end. All arrays but `textStarts` have an item for each. */
export interface Scan {
  readonly spellings: SpellingCount[];
  readonly spellingAt: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** 1 where no mark stands between a word and the one before. */
  readonly joined: Uint8Array;
  readonly textStarts: Int32Array;
}

export function scan(texts: readonly string[], tokenize: (text: string) => Token[]): Scan {
  // A text has no more words than characters, and the unused ends are never touched, so they take no memory.
  const room = texts.reduce((sum, text) => sum + text.length, 0);
  const [spellingAt, starts, ends] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
  const joined = new Uint8Array(room);
  const textStarts = new Int32Array(texts.length + 1);
  const numbering = new Numbering();
  const spellings: SpellingCount[] = [];
  let position = 0;
  for (const [index, text] of texts.entries()) {
    const capitalsCount = !isHeading(text);
    let previous: Token | undefined;
    for (const token of tokenize(text)) {
      if (token.kind !== 'mark') {
        const number = numbering.add(token.text);
        const spelling = (spellings[number] ??= { text: token.text, count: 0, inside: 0 });
        const followsWord = previous !== undefined && previous.kind !== 'mark';
        spelling.count++;
        if (capitalsCount && (followsWord || previous?.text === ',')) spelling.inside++;
        spellingAt[position] = number;
        starts[position] = token.start;
        ends[position] = token.end;
        joined[position++] = followsWord ? 1 : 0;
      }
      previous = token;
    }
    textStarts[index + 1] = position;
  }
  return { spellings, spellingAt: spellingAt.subarray(0, position), starts, ends, joined, textStarts };
}

/** In a heading any word may have a capital. */
function isHeading(text: string): boolean {
  return !/[.!?…]\W*$/.test(text.slice(-4)) && !/(^|\s)\p{Ll}{4}/u.test(text);
}
