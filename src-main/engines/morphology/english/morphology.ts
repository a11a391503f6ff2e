import { hasCapital, lemmasInAnyCase } from '../letter-case.ts';
import type { Morphology } from '../model.ts';
import { suits } from './context.ts';
import { regularSpellings } from './inflections.ts';
import { cite } from './phrases.ts';
import { EnglishReader, type EnglishWordLists, type WordTest } from './readings.ts';

/** An English affix file mixes `-s` with `-ment` and `un-`, so the dictionary only says which words exist. */
export function englishMorphology(dictionary: WordTest, wordLists: EnglishWordLists): Morphology {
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

  const isListedPlural = (form: string): boolean => wordLists.tags[form]?.[0] === 'NNS';

  return {
    readings: (word) => reader.readings(word),
    forms(word) {
      const lemmas = lemmasInAnyCase(reader, word);
      const common = lemmas.filter((lemma) => !hasCapital(lemma));
      return [...new Set((common.length > 0 ? common : lemmas).flatMap(formsOf))];
    },
    grammar: {
      guess: (word) => reader.guess(word),
      suits,

      plural: (lemma) =>
        formsOf(lemma)
          .filter((form) =>
            reader.readings(form).some((one) => one.lemma === lemma && one.number === 'plural'),
          )
          // `foots` is a word, but the lexicon knows `feet` as the plural.
          .toSorted((a, b) => Number(isListedPlural(b)) - Number(isListedPlural(a)))[0],
      cite,
    },
  };
}
