import { termPairs } from '../../engines/lexicon/articles.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';

export interface BilingualOptions {
  readonly from: string;
  readonly to: string;
  readonly dictionary?: string;
}

export async function givenDictionary({
  from,
  to,
  dictionary,
}: BilingualOptions): Promise<TermPair[] | undefined> {
  if (dictionary === undefined) return undefined;
  const { readLexicon, readWithCompanions } = await import('../../formats/lexicon/index.ts');
  const { lexicon } = await readLexicon(await readWithCompanions(dictionary), { from, to });
  return termPairs(lexicon.articles);
}
