import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { allSpellings, hasCapital } from '../letter-case.ts';
import type { Morphology } from '../model.ts';
import { suits } from './context.ts';
import { regularSpellings } from './inflections.ts';
import { cite } from './phrases.ts';
import { EnglishReader, type EnglishWordLists } from './readings.ts';

/** An English affix file mixes `-s` with `-ment` and `un-`, so the dictionary only says which words exist. */
export function englishMorphology(dictionary: HunspellDictionary, wordLists: EnglishWordLists): Morphology {
  const reader = new EnglishReader(dictionary, wordLists);
  let irregular: Map<string | undefined, [string, unknown][]> | undefined;

  function formsOf(lemma: string): string[] {
    irregular ??= Map.groupBy(
      [wordLists.nouns, wordLists.verbs, wordLists.adjectives].flatMap(Object.entries),
      ([, base]) => base,
    );
    const regular = [...regularSpellings(lemma), lemma.replace(/man$/, 'men')].filter(
      (form) => dictionary.accepts(form) && reader.readings(form).some((reading) => reading.lemma === lemma),
    );
    const others = (irregular.get(lemma) ?? [])
      .map(([form]) => form)
      .filter((form) => dictionary.accepts(form));
    return [lemma, ...regular, ...others];
  }

  return {
    readings: (word) => reader.readings(word),
    forms(word) {
      const lemmas = new Set(
        allSpellings(word).flatMap((spelling) => reader.readings(spelling).map(({ lemma }) => lemma)),
      );
      const hasCommon = !lemmas.values().every(hasCapital);
      return [...new Set([...lemmas].filter((lemma) => !hasCommon || !hasCapital(lemma)).flatMap(formsOf))];
    },
    grammar: {
      guess: (word) => reader.guess(word),
      suits,
      // Derived words mostly have translations of their own.
      stem: (lemma) => lemma,
      plural: (lemma) =>
        formsOf(lemma).find((form) =>
          reader.readings(form).some((reading) => reading.lemma === lemma && reading.number === 'plural'),
        ),
      cite,
    },
  };
}
