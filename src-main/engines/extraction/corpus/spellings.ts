import { hasCapital } from '../../morphology/letter-case.ts';
import { withoutStressMarks } from '../../text/fold.ts';

/** One way in which the corpus spells a word. */
export interface SpellingCount {
  readonly text: string;
  count: number;
  /** How often it stands inside a sentence, where a capital is the word's own. */
  inside: number;
  /** Its length in the text, if it was respelt. */
  readonly length?: number;
}

export interface Spelling {
  /** The usual spelling: with a capital for a name, in lower case for other words. */
  readonly text: string;
  /** The spelling with a capital, where the word only ever opens sentences and so may still be a name. */
  readonly asName: string | undefined;
}

/** The spelling under which to show each form. `formOf` gives the form of each spelling, in order of first appearance. */
export function chooseSpellings(
  spellings: readonly SpellingCount[],
  formOf: Int32Array,
  isCaseSure = false,
): Spelling[] {
  const best: SpellingCount[] = [];
  for (let index = 0; index < spellings.length; index++) {
    const spelling = spellings[index]!;
    const rival = best[formOf[index]!];
    if (!rival || (evidence(spelling) - evidence(rival) || spelling.count - rival.count) > 0) {
      best[formOf[index]!] = spelling;
    }
  }
  return best.map((spelling) => {
    const text = withoutStressMarks(spelling.text);
    const isSettled = isCaseSure || evidence(spelling) > 0 || /^.+\p{Lu}\p{Ll}|^\p{Lu}{2,4}$/u.test(text);
    return isSettled ? { text, asName: undefined } : { text: text.toLowerCase(), asName: text };
  });
}

/** Lower case is evidence of a common word wherever it stands, and counts for more: titles capitalise any word. */
function evidence({ text, count, inside }: SpellingCount): number {
  return hasCapital(text) ? inside : 3 * count;
}
