import type { Side } from '../../engines/alignment/model.ts';
import { alignParagraphs, type DividedPair } from '../../engines/alignment/paragraph-pairs.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import { onProgress } from '../progress.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';

interface Paragraphs {
  readonly pairs: readonly Record<Side, readonly string[]>[];
  readonly languages: Languages;
  readonly dictionary: readonly TermPair[] | undefined;
  readonly known: WordKnowledge | undefined;
}

export const tasks = {
  async alignParagraphs({
    pairs,
    languages,
    dictionary,
    known,
  }: Paragraphs): Promise<(DividedPair | undefined)[]> {
    const finders = await wordFinders([languages.from, languages.to], known);
    return alignParagraphs(pairs, languages, { dictionary, finders, onProgress });
  },
};
