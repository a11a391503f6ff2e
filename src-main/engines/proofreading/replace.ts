import type { Casing, Speller } from '../spelling/index.ts';
import type { Occurrence, Replacement, Rewritten } from './model.ts';
import { joinings, type Patch } from './scanning.ts';

/** A replacement is written for `shown`, the spelling with the fewest capitals, and takes on any more that `found` has. */
function capitalised(replacement: string, shown: string, found: string, casing: Casing): string {
  if (found === shown) return replacement;
  if (casing.capitalsOf(found) === 'all') return casing.upper(replacement);
  return /^\p{Lu}/u.test(found) ? casing.withFirstCapital(replacement) : replacement;
}

/** The sentences that change when a word, shown to the user as `shown`, is replaced. */
export function replaceWord(
  speller: Speller,
  shown: string,
  occurrences: readonly Occurrence[],
  { text, joins, occurrence }: Replacement,
): Rewritten[] {
  const { casing } = speller;
  const lettersOf = (word: string): string => casing.lower(word).replace(/[\s-]/g, '');
  // The halves of `beauti-ful` are both in the word, and no neighbour is needed.
  const takesNeighbour = joins && lettersOf(text) !== lettersOf(shown);
  const patchFor = (found: Occurrence): Patch | undefined =>
    takesNeighbour
      ? joinings(speller, found).find((patch) => casing.lower(patch.text) === casing.lower(text))
      : { ...found, text: capitalised(text, shown, found.text.slice(found.start, found.end), casing) };
  const chosen = occurrence === undefined ? occurrences : occurrences.slice(occurrence, occurrence + 1);
  return [...Map.groupBy(chosen, (found) => found.sentence)].flatMap(([sentence, group]) => {
    const before = group[0]!.text;
    let [after, done, count] = ['', 0, 0];
    for (const patch of group.map(patchFor)) {
      if (!patch || patch.start < done) continue;
      after += before.slice(done, patch.start) + patch.text;
      done = patch.end;
      count++;
    }
    after += before.slice(done);
    return after === before ? [] : { sentence, before, after, count };
  });
}
