/** Context weights and phrase patterns for the languages that have no rules of their own for them. */
import type { PartOfSpeech } from '../dictionary/model.ts';
import { withCapitalOf } from './letter-case.ts';
import type { Citation, Grammar, Reading, Word } from './model.ts';

/** Where an adjective stands beside its noun. */
export type AdjectivePlace = 'before' | 'after';

export function suitsFor(place: AdjectivePlace): Grammar['suits'] {
  return (previous, reading, next) => {
    const [before, after] = [previous?.partOfSpeech, next?.partOfSpeech];
    switch (reading.partOfSpeech) {
      case 'verb':
        if (before === 'determiner') return 0.1;
        // Romance infinitives follow prepositions, as in `pour pouvoir`.
        if (before === 'preposition') return place === 'after' && reading.verbForm === 'base' ? 1.5 : 0.15;
        return before === 'pronoun' || before === 'verb' ? 4 : before === 'adjective' ? 0.5 : 1;
      case 'adjective':
        if (place === 'before') return after === 'noun' ? 2.5 : 0.7;
        if (before === 'determiner' || before === 'preposition') return after === 'noun' ? 2.5 : 0.2;
        return before === 'noun' || before === 'adverb' ? 3 : 0.8;
      case 'adverb':
        return before === 'determiner' || before === 'preposition' ? 0.3 : 1;
      default:
        return 1;
    }
  };
}

const LETTERS: Partial<Record<PartOfSpeech, string>> = {
  noun: 'N',
  name: 'M',
  adjective: 'J',
  verb: 'V',
  preposition: 'P',
  determiner: 'D',
};

/** A letter a word: N noun, M name, J adjective, V verb, P preposition, D determiner. */
export function shapeOf(words: readonly { reading: Reading }[]): string {
  return words.map(({ reading }) => (reading.partOfSpeech && LETTERS[reading.partOfSpeech]) ?? '-').join('');
}

const NOUN_PHRASES: Record<AdjectivePlace, RegExp> = {
  before: /^(J*[NM])(J?[NM]|M+|J)?$/,
  after: /^(J?[NM])(J{0,2}|[NM]M*|J?PD?[NM]J?)$/,
};

/** The weight of a phrase whose noun is not in its dictionary form, so that one which is wins. */
const INFLECTED = 0.15;

/** A phrase is listed as the text has it, but for its verb, so no form is made up. */
export function citeFor(place: AdjectivePlace): Grammar['cite'] {
  return (words: readonly Word[], _before, after): Citation[] => {
    const texts = words.map(({ text }) => text);
    // Before `de`, a word such as `droit` is the noun.
    const mayBeNoun = words[0]!.readings.some(({ partOfSpeech }) => partOfSpeech === 'noun');
    const shape = mayBeNoun ? shapeOf(words).replace(/^J(?=P)/, 'N') : shapeOf(words);
    const cited = (all: string[]): string[] =>
      all
        .join(' ')
        .replace(/(?<=['’]) /g, '')
        .split(' ');
    const head = NOUN_PHRASES[place].exec(shape)?.[1];
    if (head) {
      const { text, reading } = words[head.length - 1]!;
      const weight = text.toLowerCase() === reading.lemma.toLowerCase() ? 1 : INFLECTED;
      return [{ words: cited(texts), partOfSpeech: 'noun', number: reading.number, weight }];
    }
    if (/^VP?D?N$/.test(shape)) {
      const { text, reading } = words[0]!;
      return [
        { words: cited(texts.with(0, withCapitalOf(text, reading.lemma))), partOfSpeech: 'verb', weight: 1 },
      ];
    }
    const isCut = after?.reading.partOfSpeech === 'adjective' && place === 'after';
    return /^PD?J?N$/.test(shape) && !isCut
      ? [{ words: cited(texts), partOfSpeech: 'adverb', weight: 1 }]
      : [];
  };
}
