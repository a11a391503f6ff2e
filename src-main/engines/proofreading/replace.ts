import { withCapitalOf } from '../morphology/letter-case.ts';
import { wordsToCheck, type Speller } from '../spelling/index.ts';
import type { Span } from '../text/span.ts';
import type { Occurrence, Replacement, Rewritten } from './model.ts';

interface Patch extends Span {
  readonly text: string;
}

/** The words that an occurrence makes with the neighbours that are one space away. */
export function joinings(speller: Speller, { text, start, end }: Occurrence): Patch[] {
  const words = wordsToCheck(text);
  const cut = (span: Span): string => text.slice(span.start, span.end);
  const pairs = [
    [words.find((word) => word.end === start - 1), { start, end }],
    [{ start, end }, words.find((word) => word.start === end + 1)],
  ];
  return pairs.flatMap(([left, right]) => {
    const joined = left && right && text[left.end] === ' ' && speller.joinsWith(cut(left), cut(right));
    return joined ? { start: left.start, end: right.end, text: joined } : [];
  });
}

/** A replacement is written for `shown`, the spelling with the fewest capitals, and takes on any more that `found` has. */
function capitalised(replacement: string, shown: string, found: string): string {
  if (found === shown) return replacement;
  if (found.length > 1 && found === found.toUpperCase()) return replacement.toUpperCase();
  return withCapitalOf(found, replacement);
}

/** The sentences that change when a word, shown to the user as `shown`, is replaced. */
export function replaceWord(
  speller: Speller,
  shown: string,
  occurrences: readonly Occurrence[],
  { text, joins, occurrence }: Replacement,
): Rewritten[] {
  const patchFor = (found: Occurrence): Patch | undefined =>
    joins
      ? joinings(speller, found).find((patch) => patch.text.toLowerCase() === text.toLowerCase())
      : { ...found, text: capitalised(text, shown, found.text.slice(found.start, found.end)) };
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
