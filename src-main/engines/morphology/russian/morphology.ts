import { fold } from '../../text/fold.ts';
import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { allSpellings } from '../letter-case.ts';
import type { Morphology, Reading } from '../model.ts';
import { imperfectiveSpellings } from './aspect.ts';
import { LISTED_FORMS } from './lists.ts';
import { RussianPhrases } from './phrases.ts';
import { RussianReader } from './readings.ts';
import { WordClasses } from './word-classes.ts';

/** No more of a lemma's end than this changes in any of its forms. */
const CHANGING_LETTERS = 5;

export function russianMorphology(dictionary: HunspellDictionary): Morphology {
  const classes = new WordClasses(dictionary);
  const reader = new RussianReader(dictionary, classes);
  const phrases = new RussianPhrases(classes);

  /** Participles and stray forms are stems of their own, so the stems that begin alike are all read. */
  function formsOf({ lemma, partOfSpeech }: Reading): string[] {
    const key = fold(lemma);
    const start = outline(key.replace(/с[яь]$/, '')).slice(0, -CHANGING_LETTERS + 2);
    const kin = dictionary.stems.startingWith(lemma[0]!).filter(({ text, flags }) => {
      if (text === lemma) return true;
      const mayBelong =
        !flags || fold(text) === key || (partOfSpeech === 'verb' && /(щ|ш|нн|т|м)[ыи]й(ся)?$/.test(text));
      return (
        mayBelong &&
        outline(text).startsWith(start) &&
        reader.readings(text).some((other) => fold(other.lemma) === key)
      );
    });
    const made = kin.flatMap((stem) => Array.from(dictionary.expand(stem), ([form]) => form));
    return [lemma, ...made, ...(LISTED_FORMS.get(key) ?? [])];
  }

  return {
    readings: (word) => reader.readings(word),
    forms(word) {
      const readings = allSpellings(word).flatMap((spelling) => reader.readings(spelling));
      const distinct = new Map(
        readings.map((reading) => [`${reading.lemma} ${reading.partOfSpeech}`, reading]),
      );
      return [...new Set(distinct.values().flatMap(formsOf))];
    },
    grammar: {
      guess: (word) => reader.guess(word),
      suits,
      plural: (lemma) => classes.plural(lemma),
      cite: (words, before) => phrases.cite(words, before),
      imperfectives: imperfectiveSpellings,
    },
  };
}

/** A word's consonants, which outlast the changes of its vowels and of the з of a prefix. */
function outline(word: string): string {
  return word.replace(/[аеёиоуыэюяйьъ]/g, '').replaceAll('з', 'с');
}

function suits(previous: Reading | undefined, reading: Reading, next: Reading | undefined): number {
  const followsPreposition = previous?.partOfSpeech === 'preposition';
  switch (reading.partOfSpeech) {
    case 'verb':
    case 'adverb':
      return followsPreposition ? 0.1 : previous?.partOfSpeech === 'adjective' ? 0.4 : 1;
    case 'adjective':
      return next?.partOfSpeech === 'noun' ? 2.5 : 0.7;
    default:
      return 1;
  }
}
