import type { Morphology, Reading } from '../../morphology/index.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import type { Spelling } from '../corpus/spellings.ts';

/** What is left of a reading's weight when the word's capital speaks against it. */
const AGAINST_CAPITAL = 0.15;

/** The weight of a name that the dictionary lacks, beside a common word of the same spelling. */
const UNLISTED_NAME = 0.5;

/** What a word may be, given how the corpus spells it. A word that nothing explains stands for itself. */
export function readingsOf(
  { text, asName }: Spelling,
  morphology: Morphology | undefined,
  isCaseSure = false,
): Reading[] {
  const known = morphology?.readings(asName ?? text) ?? [];
  const grammar = morphology?.grammar;
  if (known.length === 0)
    return grammar?.guess(asName ?? text) ?? [{ lemma: text, partOfSpeech: undefined, weight: 1 }];
  if (isCaseSure || !hasCapital(asName ?? text)) return known;
  // Only a capital inside a sentence makes a name likelier than a common word.
  const isFavoured = (reading: Reading): boolean => hasCapital(reading.lemma) === (asName === undefined);
  const names = asName === undefined ? (grammar?.guess(text) ?? []) : [];
  if (known.some(isFavoured)) {
    const others = names.filter((name) => !known.some(({ lemma }) => lemma === name.lemma));
    return [...known, ...others].map((reading) =>
      isFavoured(reading) && !others.includes(reading)
        ? reading
        : { ...reading, weight: reading.weight * AGAINST_CAPITAL },
    );
  }
  return [...known, ...names.map((name) => ({ ...name, weight: name.weight * UNLISTED_NAME }))];
}
