import lists from '../../../../resources/morphology/ru.json' with { type: 'json' };
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { fold } from '../../text/fold.ts';
import type { Reading } from '../model.ts';
import { wordsOf } from '../word-list.ts';

function partsOfSpeechOf(
  lists: Partial<Record<PartOfSpeech, readonly string[]>>,
): [word: string, partOfSpeech: PartOfSpeech][] {
  return Object.entries(lists).flatMap(([partOfSpeech, lines]) =>
    wordsOf(lines).map((word): [string, PartOfSpeech] => [word, partOfSpeech as PartOfSpeech]),
  );
}

function foldedSet(lines: readonly string[]): Set<string> {
  return new Set(wordsOf(lines).map(fold));
}

/** Adjectives that also serve as nouns: `учёный`. */
export const NOUN_ADJECTIVES = foldedSet(lists.nounAdjectives);
export const ADJECTIVE_DETERMINERS = foldedSet(lists.adjectiveDeterminers);
/** Adjectives that only look like participles, or have left their verb behind. */
export const NOT_PARTICIPLES = foldedSet(lists.notParticiples);
/** Masculine nouns in -а and -я. */
export const MASCULINE = foldedSet(lists.masculine);

/** How the end of a verb's stem in some form turns into the end of its infinitive. */
export const VERB_STEMS = wordsOf(lists.verbStems).map((change) => change.split('>') as [string, string]);

/** The plural of each irregular noun, which its list names first. */
export const PLURALS = new Map(
  Object.entries(lists.nouns).map(([lemma, forms]) => [fold(lemma), forms.split(' ')[0]!]),
);

/** The readings that the lists give, by folded form. */
export const LISTED = new Map<string, Reading[]>();
/** The listed forms of each folded lemma. */
export const LISTED_FORMS = new Map<string, string[]>();
/** Forms whose other readings are too rare to count: `для` is not taken for a gerund of `длить`. */
export const ONLY_LISTED = new Set<string>();

function list(form: string, reading: Reading, isOnly: boolean): void {
  const [key, lemma] = [fold(form), fold(reading.lemma)];
  LISTED.set(key, [...(LISTED.get(key) ?? []), reading]);
  LISTED_FORMS.set(lemma, [...(LISTED_FORMS.get(lemma) ?? []), form]);
  if (isOnly) ONLY_LISTED.add(key);
}

function listParadigms(
  table: Readonly<Record<string, string>>,
  partOfSpeech: PartOfSpeech,
  isOnly: boolean,
): void {
  for (const [lemma, forms] of Object.entries(table)) {
    for (const form of new Set([lemma, ...forms.split(' ')]))
      list(form, { lemma, partOfSpeech, weight: 1 }, isOnly);
  }
}

for (const [lemma, partOfSpeech] of partsOfSpeechOf(lists.uninflected)) {
  const isAdverb = partOfSpeech === 'adverb';
  // An adverb in -о may also be its adjective's short form.
  list(
    lemma,
    { lemma, partOfSpeech, weight: 1, isConverted: true },
    !(isAdverb && /[^т]но$|[хкл]о$/.test(lemma)),
  );
}
for (const lemma of wordsOf(lists.alsoAdverbs))
  list(lemma, { lemma, partOfSpeech: 'adverb', weight: 0.3, isConverted: true }, false);
for (const lemma of wordsOf(lists.adjectiveNouns)) {
  const endings = lemma.endsWith('ая')
    ? 'ая ой ую ые ых ым ыми'
    : lemma.endsWith('ее')
      ? 'ее его ему им ем'
      : 'ое ого ому ым ом ые ых ыми';
  for (const ending of endings.split(' ')) {
    const number = ending.startsWith('ы') && ending !== 'ым' ? 'plural' : 'singular';
    list(
      lemma.slice(0, -2) + ending,
      { lemma, partOfSpeech: 'noun', weight: 0.8, number, isConverted: true },
      false,
    );
  }
}
for (const [lemma, form] of Object.entries(lists.abbreviations)) {
  list(form, { lemma, partOfSpeech: 'noun', weight: 1, isConverted: true }, true);
}
listParadigms(lists.prepositions, 'preposition', true);
listParadigms(lists.pronouns, 'pronoun', true);
listParadigms(lists.determiners, 'determiner', true);
listParadigms(lists.numerals, 'numeral', true);
listParadigms(lists.nouns, 'noun', false);
listParadigms(lists.verbs, 'verb', false);
listParadigms(lists.adjectives, 'adjective', false);
