import type { Grammar as Features } from '../../dictionary/model.ts';
import { fold } from '../../text/fold.ts';
import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { allSpellings } from '../letter-case.ts';
import type { Morphology, Reading } from '../model.ts';
import type { OpenCorpora } from './opencorpora.ts';
import { aspectOf, aspectPartners } from './aspect.ts';
import { relatedStems, withYo } from './related-stems.ts';
import { LISTED_FORMS } from './lists.ts';
import { RussianPhrases } from './phrases.ts';
import { RussianReader } from './readings.ts';
import { WordClasses } from './word-classes.ts';

/** Enough to tell most roots apart, and few enough to join `защита`, `защитить` and `защитный`. */
const STEM_LETTERS = 5;

export function russianMorphology(dictionary: HunspellDictionary, corpora: OpenCorpora): Morphology {
  const classes = new WordClasses(dictionary);
  const reader = new RussianReader(dictionary, classes, corpora);
  const phrases = new RussianPhrases(classes);

  function formsOf({ lemma, partOfSpeech }: Reading): string[] {
    const key = fold(lemma);
    const related = relatedStems(lemma, partOfSpeech)
      .flatMap((text) => dictionary.stemsOf(text))
      .filter(({ text }) => reader.readings(text).some((other) => fold(other.lemma) === key));
    const made = related.flatMap((stem) => Array.from(dictionary.expand(stem), ([form]) => form));
    const listed = (LISTED_FORMS.get(key) ?? []).flatMap((form) =>
      withYo(form).filter((text) => text === form || dictionary.accepts(text)),
    );
    const paradigms = corpora
      .parses(key)
      .filter(
        (parse) => fold(parse.lemma) === key && parse.partOfSpeech === 'noun' && partOfSpeech === 'noun',
      )
      .flatMap((parse) => corpora.formsOf(parse).map(({ form }) => form))
      .filter((form) => reader.readings(form).some((other) => fold(other.lemma) === key));
    return [lemma, ...made, ...listed, ...paradigms];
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
    describe(lemma, partOfSpeech) {
      if (partOfSpeech === 'noun') return describeNoun(corpora, fold(lemma));
      const aspect = partOfSpeech === 'verb' ? aspectOf(corpora, fold(lemma)) : undefined;
      return aspect ? { aspect } : undefined;
    },
    aspectPartners: (verb) => aspectPartners(corpora, fold(verb)),
    grammar: {
      guess: (word) => reader.guess(word),
      suits,
      stem: (lemma) => lemma.slice(0, STEM_LETTERS),
      plural: (lemma) => classes.plural(lemma),
      cite: (words, before) => phrases.cite(words, before),
    },
  };
}

const GENDERS: readonly (readonly [RegExp, string])[] = [
  [/[Mm]s-f/, 'm/f'],
  [/masc/, 'm'],
  [/femn/, 'f'],
  [/neut/, 'n'],
];

/** A noun's gender, or its number if it is a plural. An adjective may serve as a noun: `учёный`, `столовая`. */
function describeNoun(corpora: OpenCorpora, noun: string): Features | undefined {
  const parses = corpora.parses(noun).filter(({ tag }) => tag.includes('nomn'));
  const nouns = parses.filter(({ partOfSpeech }) => partOfSpeech === 'noun');
  const { tag } =
    nouns.find(({ lemma }) => fold(lemma) === noun) ??
    nouns[0] ??
    parses.find(({ partOfSpeech }) => partOfSpeech === 'adjective') ??
    {};
  if (!tag) return undefined;
  if (tag.includes('plur')) return { number: 'pl' };
  const gender = GENDERS.find(([pattern]) => pattern.test(tag))?.[1];
  return gender ? { gender } : undefined;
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
