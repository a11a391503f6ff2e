import type { Reading } from '../model.ts';

const SUBJECTS = new Set(['I', 'you', 'he', 'she', 'it', 'we', 'they', 'who', 'which']);
const ARTICLES = new Set('a an the my your his its our their no every any'.split(' '));
const BEFORE_INFINITIVE = new Set(
  'to can could may might must shall should will would cannot not do'.split(' '),
);
const DEGREES = new Set(['very', 'so', 'too', 'more', 'most', 'quite', 'rather', 'how']);

/** How well a reading suits the words beside it. */
export function suits(previous: Reading | undefined, reading: Reading, next: Reading | undefined): number {
  const before = previous?.lemma ?? '';
  const opensNounPhrase = previous?.partOfSpeech === 'adjective' || ARTICLES.has(before);
  const precedesNoun = next?.partOfSpeech === 'noun' || next?.partOfSpeech === 'adjective';
  switch (reading.partOfSpeech) {
    case 'verb': {
      if (opensNounPhrase) return 0.03;
      const object = next && (ARTICLES.has(next.lemma) || next.partOfSpeech === 'pronoun') ? 3 : 1;
      if (reading.verbForm === 'base' && BEFORE_INFINITIVE.has(before)) return 5 * object;
      if (previous?.partOfSpeech === 'preposition') return reading.verbForm === 'gerund' ? object : 0.1;
      return SUBJECTS.has(before) || (before === 'have' && reading.verbForm === 'participle')
        ? 6 * object
        : object;
    }
    case 'adjective':
      if (DEGREES.has(before)) return 6;
      if (before === 'be') return reading.isConverted ? 2 : 3;
      return precedesNoun ? (opensNounPhrase ? 2 : 1) : opensNounPhrase ? 0.4 : 0.7;
    case 'noun':
      return next?.lemma === 'of' ? 3 : 1;
    case 'adverb':
      return opensNounPhrase ? 0.3 : 1;
    default:
      return 1;
  }
}
