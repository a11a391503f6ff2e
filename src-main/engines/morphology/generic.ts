import { PARTS_OF_SPEECH, type PartOfSpeech } from '../dictionary/model.ts';
import { MOST_FORMS, type HunspellDictionary } from './hunspell/dictionary.ts';
import type { Derivation, Stem } from './hunspell/model.ts';
import { allSpellings, listedSpellings } from './letter-case.ts';
import type { Morphology, Reading } from './model.ts';

/** What `po:` fields say beside the English names and their first letters. */
const CATEGORIES: readonly (readonly [RegExp, PartOfSpeech])[] = [
  [/^(nom|n|subst|sub|sost)$/, 'noun'],
  [/^(v\d.*|v|vrb|verbe|verbo)$/, 'verb'],
  [/^(npr|prn|patr|propn)$/, 'name'],
];

/** The weight of a stem with no flags: spelling dictionaries list many inflected forms so. */
const BARE_STEM = 0.5;

/** The morphology that any Hunspell dictionary gives: a word's lemma is its stem, or what the `st:` field names. */
export function genericMorphology(dictionary: HunspellDictionary): Morphology {
  let irregular: Map<string | undefined, Stem[]> | undefined;

  /** A prefix that the stem takes alone makes another word, like `un-`. One that needs a suffix is grammar. */
  function lemmaOf({ stem, prefix }: Derivation): string {
    const prefixed = prefix && prefix.append + stem.text.slice(prefix.strip.length);
    return prefixed && !prefixed.includes("'") && dictionary.accepts(prefixed)
      ? prefixed
      : (stem.lemma ?? stem.text);
  }

  return {
    readings(word) {
      const readings = new Map<string, Reading>();
      for (const derivation of listedSpellings(word).flatMap((spelling) => dictionary.derive(spelling))) {
        const { stem } = derivation;
        const [lemma, partOfSpeech] = [lemmaOf(derivation), partOfSpeechOf(stem)];
        const weight = stem.flags || stem.lemma ? 1 : BARE_STEM;
        readings.set(`${lemma} ${partOfSpeech}`, { lemma, partOfSpeech, weight });
      }
      return [...readings.values()];
    },

    forms(word) {
      irregular ??= Map.groupBy(
        dictionary.stems.startingWith('').filter((stem) => stem.lemma),
        (stem) => stem.lemma,
      );
      const derivations = allSpellings(word).flatMap((spelling) => dictionary.derive(spelling));
      const forms = new Set<string>();
      for (const [lemma, ways] of Map.groupBy(derivations, lemmaOf)) {
        const stems = [
          ...ways.map(({ stem }) => stem),
          ...dictionary.stemsOf(lemma),
          ...(irregular.get(lemma) ?? []),
        ];
        // A dictionary may repeat a line any number of times.
        for (const stem of new Map(
          stems.map((one) => [`${one.text}/${one.flags}/${one.lemma}`, one]),
        ).values()) {
          for (const [form, way] of dictionary.expand(stem).take(MOST_FORMS)) {
            if (!way.prefix?.append.includes("'") && lemmaOf(way) === lemma) forms.add(form);
          }
        }
      }
      return [...forms];
    },
  };
}

function partOfSpeechOf({ category }: Stem): PartOfSpeech | undefined {
  if (!category) return undefined;
  const name = category.toLowerCase();
  return (
    CATEGORIES.find(([pattern]) => pattern.test(name))?.[1] ??
    PARTS_OF_SPEECH.find((known) => name.length >= 3 && known.startsWith(name))
  );
}
