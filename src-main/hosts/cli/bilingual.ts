import type { TermPair } from '../../engines/text/term-pair.ts';
import { readInput } from '../../formats/input.ts';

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
  const { readGlossary } = await import('../../formats/glossary.ts');
  return readGlossary(await readInput(dictionary), { from, to });
}
