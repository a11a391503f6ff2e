import { withoutStressMarks } from '../text/fold.ts';
import { tokenizerFor } from '../text/tokens.ts';
import { hasCapital } from './letter-case.ts';
import type { Morphology, Reading } from './model.ts';

/** With no sentence to go by, a capital is more often the sentence's than a name's. */
const NAME = 0.45;

/** Returns a function that gives the likeliest reading of a word out of context. What nothing explains stands for itself. */
export function lemmatiser(morphology: Morphology, language: string): (word: string) => Reading {
  const tokenize = tokenizerFor(language);
  const weightOf = ({ weight, partOfSpeech }: Reading): number =>
    (partOfSpeech === 'name' ? NAME : 1) * weight;
  /** `l'homme` and `dit-il` are read without their clitics. */
  const bare = (word: string): string => {
    const words = morphology.segment || /\s/.test(word) ? [] : tokenize(word);
    return words.length > 0 && words.every(({ kind }) => kind === 'word')
      ? (words.find(({ text }) => !/['’]$/.test(text))?.text ?? word)
      : word;
  };
  return (spelling) => {
    const word = bare(withoutStressMarks(spelling.normalize('NFC')));
    let readings = morphology.readings(word);
    if (readings.length === 0 && /^[\p{L}\p{M}'’.-]+$/u.test(word) && /\p{L}/u.test(word))
      readings = morphology.grammar?.guess(word) ?? [];
    const fitting = readings.filter(({ partOfSpeech }) => partOfSpeech !== 'name' || hasCapital(word));
    return fitting.reduce(
      (best, reading) => (weightOf(reading) > weightOf(best) ? reading : best),
      fitting[0] ?? { lemma: word, partOfSpeech: undefined, weight: 1 },
    );
  };
}
