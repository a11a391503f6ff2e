import { Problem } from '../../engines/problem.ts';
import type { ListedName } from '../../engines/transcription/index.ts';
import type { ExamplePair } from '../../engines/transcription/learning/index.ts';

/** The names of a list that have an expected form. There must be some. */
export function examplePairs(list: string, names: readonly ListedName[]): ExamplePair[] {
  const pairs = names.flatMap(({ name, expected }) => (expected === undefined ? [] : [{ name, expected }]));
  if (pairs.length === 0) throw new Problem('rules.noPairs', { list });
  return pairs;
}
